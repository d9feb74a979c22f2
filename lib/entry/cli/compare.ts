import { InvalidArgumentError, Option, type Command } from 'commander';
import { completionsFor, RULE_TRAITS } from '@/lib/core/counting/catalog';
import { questionsOf } from '@/lib/core/counting/decisions';
import type { Election } from '@/lib/core/counting/election';
import { COMPLETIONS, RULES, type CountOptions, type Rule } from '@/lib/core/counting/options';
import { declaredOptions } from '@/lib/core/formats/pabulib/declared';
import { compareWithOfficial } from '@/lib/core/formats/pabulib/official';
import { addCountFlags, countOptionsFrom, givenOptions, type CountFlags } from './count-flags';
import { encodingOption, readElectionFile } from './election-file';
import { describeOfficial } from './official-report';
import { withProgress } from './progress';

type Way = Pick<CountOptions, 'rule'> & Partial<Pick<CountOptions, 'completion'>>;

interface Flags extends CountFlags {
  readonly rules?: Way[];
  readonly json?: boolean;
  readonly encoding?: string;
}

export function registerCompare(program: Command): void {
  const command = program
    .command('compare')
    .description('count a Pabulib file by several rules, side by side')
    .argument('<file>', 'a .pb file, or - for standard input')
    .addOption(
      new Option('--rules <list>', 'as in greedy,mes,mes:none,bos; all that suit by default')
        .argParser(parseWays)
        .conflicts('rule'),
    );
  addCountFlags(command)
    .addOption(encodingOption())
    .option('--json', 'print the figures and the winners as JSON')
    .action(runCompare);
}

function parseWays(text: string): Way[] {
  return text.split(',').map((entry) => {
    const [name, method, ...rest] = entry.trim().split(':');
    const rule = RULES.find((known) => known === name);
    const completion = COMPLETIONS.find((known) => known === method);
    if (!rule) throw new InvalidArgumentError(`The rules are: ${RULES.join(', ')}.`);
    if (method === undefined) return { rule };
    if (completion && rest.length === 0) return { rule, completion };
    throw new InvalidArgumentError(`After a colon comes one of: ${COMPLETIONS.join(', ')}.`);
  });
}

async function runCompare(path: string, flags: Flags): Promise<void> {
  const { compareRules, rulesToCompare } = await import('@/lib/core/counting/compare-rules');
  const { reportComparison } = await import('./compare-report');
  const file = readElectionFile(path, { encoding: flags.encoding });
  const { election } = file;
  const common = countOptionsFrom(flags, file);
  const given = givenOptions(flags, file);
  const committee = common.decisions ? { seats: questionsOf(election.projects).size } : common;

  const rules =
    flags.rule || common.decisions
      ? new Set(['greedy', flags.rule ?? 'mes'] as const)
      : rulesToCompare(election, common);
  const ways = (flags.rules ?? Array.from(rules, (rule) => ({ rule }))).map((way) => {
    const suiting = { ...optionsSuiting(way.rule, given, election), ...way };
    return flags.asDeclared ? declaredOptions(file, suiting).options : suiting;
  });
  const compared = withProgress((hooks) => compareRules(election, ways, hooks));
  const declared = compared.find(({ options }) => options.rule === common.rule);
  const official =
    flags.asDeclared && declared && 'funded' in declared
      ? compareWithOfficial(file, declared.funded)
      : undefined;
  const ballots = election.ballots.starts.length - 1;
  const { seats } = committee;
  const budget = String(seats ?? election.budget);
  const text = flags.json
    ? JSON.stringify({ ballots, budget, rules: compared, official }, null, 2)
    : [
        reportComparison(compared, { seats, ballots, budget, currency: file.meta.currency }),
        official && describeOfficial(file, official, `The result of ${common.rule}`),
      ]
        .filter(Boolean)
        .join('\n\n');
  process.stdout.write(`${text}\n`);
  if (compared.every((row) => 'refused' in row)) process.exitCode = 1;
}

/** Some options belong to some rules only; the others are still wanted for comparison. */
function optionsSuiting(
  rule: Rule,
  given: Partial<CountOptions>,
  { ballotType, projects }: Election,
): Partial<CountOptions> {
  const { fundsParts, takesLimits } = RULE_TRAITS[rule];
  const questions = given.decisions && rule !== 'mes' && [...questionsOf(projects).values()];
  return {
    ...given,
    completion: completionsFor(rule, ballotType).find((c) => c === given.completion),
    ...((rule === 'greedy' || fundsParts) && { comparison: undefined }),
    ...(rule !== 'gmes' && { divisible: undefined }),
    ...(rule !== 'greedy' && { misfit: undefined, lastFit: undefined }),
    ...(!takesLimits && { topUp: undefined }),
    ...(fundsParts && { lastPart: undefined }),
    // On questions, greedy with one seat for each is majority rule.
    ...(questions && {
      decisions: undefined,
      seats: questions.length,
      exclusiveGroups: questions.filter((options) => options.length > 1),
    }),
  };
}
