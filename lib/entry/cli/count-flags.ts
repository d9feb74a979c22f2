import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  COMPARISONS,
  COMPLETIONS,
  MISFITS,
  RULES,
  STARTS,
  STOPS,
  TIE_BREAKS,
  UTILITIES,
  type CategoryCap,
  type CountOptions,
  type SubstituteGroup,
} from '@/lib/core/counting/options';
import { declaredOptions } from '@/lib/core/formats/pabulib/declared';
import { capsOfFile, thresholdOfFile } from '@/lib/core/formats/pabulib/own-limits';
import type { PabulibFile } from '@/lib/core/formats/pabulib/types';
import { printable } from './table';

type RenamedOption = 'categoryCaps' | 'exclusiveGroups' | 'substituteGroups';

/** The counting flags as commander hands them to an action. */
export interface CountFlags extends Partial<Omit<CountOptions, RenamedOption>> {
  readonly cap?: CategoryCap[];
  readonly exclusive?: string[][];
  readonly substitutes?: SubstituteGroup[];
  readonly fileThreshold?: boolean;
  readonly fileCaps?: boolean;
  readonly asDeclared?: boolean;
}

/** Adds the counting options to a command. */
export function addCountFlags(command: Command): Command {
  const choice = (flags: string, description: string, values: readonly string[]): Option =>
    new Option(flags, description).choices(values);
  return command
    .option('--as-declared', "take the options from the file's META; other flags win")
    .addOption(choice('--rule <rule>', 'the counting rule, mes by default', RULES))
    .addOption(choice('--utility <utility>', 'what a mark is worth to its voter', UTILITIES))
    .addOption(choice('--completion <method>', 'how leftover money is spent', COMPLETIONS))
    .addOption(choice('--stop <when>', 'where add1 stops, exhaustive by default', STOPS))
    .addOption(choice('--start <where>', 'where add1 starts, exact by default', STARTS))
    .option('--increment <amount>', 'the step by which add1 raises the share, 1 by default')
    .addOption(choice('--comparison <kind>', 'let greedy win if more prefer it', COMPARISONS))
    .option('--ties <a,b,c>', `the tie order, from ${TIE_BREAKS.join(', ')}`, parseList)
    .option('--min-support <voters>', 'leave out projects with fewer supporters', parseWhole)
    .option('--min-score <total>', 'leave out projects with fewer votes or points in all')
    .addOption(
      new Option('--file-threshold', "apply the file's min_project_score_threshold").conflicts(
        'minScore',
      ),
    )
    .option('--min-share <part>', 'leave out projects that a smaller part of the ballots supports')
    .option(
      '--min-cost-share <part>',
      'the same, times the part of the budget that a project costs',
    )
    .option('--withdrawn <ids>', 'projects that stay on the ballots but cannot win', parseList)
    .addOption(
      choice('--misfit <action>', 'what greedy does at a project that does not fit', MISFITS),
    )
    .option(
      '--last-fit <part>',
      'stop there, but fund it from a reserve if this part of its cost is left',
    )
    .option('--top-up', 'after the count, lift the caps and add by score what fits')
    .option('--no-top-up', 'do not, even if the file declares it')
    .option('--last-part', 'give what is left to the unfunded project with the highest score')
    .option('--no-last-part', 'do not, even if the file declares it')
    .option('--cap <category=amount>', 'the most a category may get (repeatable)', many(parseCap))
    .option('--file-caps', "apply the file's budget_per_category")
    .option('--exclusive <ids>', 'fund at most one of these (repeatable)', many(parseList))
    .option(
      '--substitutes <ids:factors>',
      'projects that stand in for each other, as in a,b,c:1,1/4,0 (repeatable)',
      many(parseSubstitutes),
    )
    .option('--divisible <ids>', 'the projects that gmes may fund in part', parseList)
    .option('--seats <number>', 'elect a committee: every cost counts as one seat', parseWhole)
    .option('--decisions', "decide the questions of the file's question column");
}

/** Turns parsed flags into options for `count`. Flags of the command itself are left behind. */
export function countOptionsFrom(flags: CountFlags, file: PabulibFile): Partial<CountOptions> {
  const given = givenOptions(flags, file);
  if (!flags.asDeclared) return given;
  const { options, approximate } = declaredOptions(file, given);
  if (approximate) {
    const { comment } = file.meta;
    const said = comment ? `Its comment says: "${printable(comment)}"` : 'It has no comment.';
    console.error(`warning: The file declares greedy-custom, and plain greedy stands in. ${said}`);
  }
  return options;
}

/** What the flags themselves say, without `--as-declared`. */
export function givenOptions(flags: CountFlags, file: PabulibFile): Partial<CountOptions> {
  const { rule, utility, completion, stop, start, increment, comparison, ties, cap = [] } = flags;
  const fileCaps = (flags.fileCaps ? capsOfFile(file) : []).filter(
    ({ category }) => !cap.some((given) => given.category === category),
  );
  return {
    rule,
    utility,
    completion,
    stop,
    start,
    increment,
    comparison,
    ties,
    minSupport: flags.minSupport,
    minScore: flags.fileThreshold ? thresholdOfFile(file) : flags.minScore,
    categoryCaps: [...fileCaps, ...cap],
    exclusiveGroups: flags.exclusive,
    substituteGroups: flags.substitutes,
    divisible: flags.divisible,
    seats: flags.seats,
    minShare: flags.minShare,
    minCostShare: flags.minCostShare,
    withdrawn: flags.withdrawn,
    misfit: flags.misfit,
    lastFit: flags.lastFit,
    topUp: flags.topUp,
    lastPart: flags.lastPart,
    decisions: flags.decisions,
  };
}

function many<T>(parse: (text: string) => T): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

export function parseList(text: string): string[] {
  const items = text.split(',').map((item) => item.trim());
  if (items.includes('')) throw new InvalidArgumentError('Join the values with single commas.');
  return items;
}

function parseWhole(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

function parseCap(text: string): CategoryCap {
  const [category, cap] = splitAtLast(text, '=', 'parks=50000');
  return { category, cap };
}

function parseSubstitutes(text: string): SubstituteGroup {
  const [projects, factors] = splitAtLast(text, ':', 'a,b,c:1,1/4,0').map(parseList);
  return { projects, factors };
}

function splitAtLast(text: string, mark: string, example: string): [string, string] {
  const at = text.lastIndexOf(mark);
  if (at < 1) throw new InvalidArgumentError(`Write it like ${example}.`);
  return [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}
