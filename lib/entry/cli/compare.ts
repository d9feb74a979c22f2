import { InvalidArgumentError, Option, type Command } from 'commander';
import { completionsFor, RULE_TRAITS } from '@/lib/core/counting/catalog';
import { COMPLETIONS, RULES, type CountOptions } from '@/lib/core/counting/options';
import { addCountFlags, countOptionsFrom, type CountFlags } from './count-flags';
import { encodingOption, readElectionFile } from './election-file';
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

  const rules = flags.rule
    ? new Set(['greedy', flags.rule] as const)
    : rulesToCompare(election, common);
  const ways = (flags.rules ?? Array.from(rules, (rule) => ({ rule }))).map((way) => ({
    ...common,
    // These belong to some rules only; the others are still wanted for comparison.
    completion: completionsFor(way.rule, election.ballotType).find((c) => c === common.completion),
    comparison:
      way.rule === 'greedy' || RULE_TRAITS[way.rule].fundsParts ? undefined : common.comparison,
    divisible: way.rule === 'gmes' ? common.divisible : undefined,
    ...way,
  }));
  const compared = withProgress((hooks) => compareRules(election, ways, hooks));
  const ballots = election.ballots.starts.length - 1;
  const budget = String(common.seats ?? election.budget);
  const text = flags.json
    ? JSON.stringify({ ballots, budget, rules: compared }, null, 2)
    : reportComparison(compared, { ...common, ballots, budget, currency: file.meta.currency });
  process.stdout.write(`${text}\n`);
  if (compared.every((row) => 'refused' in row)) process.exitCode = 1;
}
