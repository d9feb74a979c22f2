import { checkWinners } from '@/lib/core/counting/checks';
import type { EjrPlusViolation } from '@/lib/core/counting/checks/ejr-plus';
import { countPreferences, fundedPerGroup } from '@/lib/core/counting/comparison';
import { countPrepared } from '@/lib/core/counting/count';
import { CountError } from '@/lib/core/counting/errors';
import type { CountOptions } from '@/lib/core/counting/options';
import { indexesOf, type PreparedElection } from '@/lib/core/counting/prepared-election';
import { resolveOptions } from '@/lib/core/counting/resolve-options';
import type { CountResult } from '@/lib/core/counting/result';
import { shortCountHooks } from '@/lib/core/counting/short-count';
import { plain, sum } from './amounts';
import type { History } from './history';
import type { AgainstGreedy, OutcomeSummary } from './report';

/** The usual method is counted under the same limits, tie order and last steps as the result. */
export function againstGreedy(
  { prepared, result, winners, method, steps }: History,
  violations: readonly EjrPlusViolation[],
): AgainstGreedy {
  const actual: OutcomeSummary = {
    funded: result.funded,
    spent: sum(steps.map(({ amount }) => amount)),
    votersByWins: votersByWins(prepared, winners),
    violations,
  };
  const alone = withOptions(prepared, { completion: 'none', comparison: 'none' });
  const overruled = result.comparison?.fundedByRule;
  const byRule =
    overruled &&
    countPrepared(alone, {}, () => ({
      purchases: indexesOf(prepared, overruled).map((project) => ({ project })),
    }));
  const byGreedy = method !== 'greedy' && countPrepared(withOptions(alone, { rule: 'greedy' }));
  return sideBySide(
    prepared,
    byRule ? summarise(prepared, byRule) : actual,
    byGreedy ? summarise(prepared, byGreedy) : actual,
  );
}

/** For a count by the usual method: equal shares with its defaults, under the same limits. */
export function besideEqualShares(
  { prepared }: History,
  actual: OutcomeSummary,
): AgainstGreedy | undefined {
  const { options, election, voters } = prepared;
  if (options.rule !== 'greedy' || voters === 0) return undefined;
  const { rule, completion, comparison, misfit, lastFit, ...shared } = options;
  try {
    const equalShares = { ...prepared, options: resolveOptions(election.ballotType, shared) };
    const result = countPrepared(equalShares, shortCountHooks());
    return sideBySide(prepared, summarise(prepared, result), actual);
  } catch (error) {
    if (error instanceof CountError) return undefined;
    throw error;
  }
}

function withOptions(prepared: PreparedElection, changes: Partial<CountOptions>): PreparedElection {
  return { ...prepared, options: { ...prepared.options, ...changes } };
}

function sideBySide(
  prepared: PreparedElection,
  rule: OutcomeSummary,
  usual: OutcomeSummary,
): AgainstGreedy {
  const [byRule, byGreedy] = [rule, usual].map(({ funded }) => indexesOf(prepared, funded));
  const { preferRule, preferGreedy } = countPreferences(prepared, 'satisfaction', byRule, byGreedy);
  return { rule, usual, preferRule, preferUsual: preferGreedy };
}

function summarise(prepared: PreparedElection, result: CountResult): OutcomeSummary {
  return {
    funded: result.funded,
    spent: plain(result.spent),
    votersByWins: votersByWins(prepared, indexesOf(prepared, result.funded)),
    violations: checkWinners(prepared, result).violations,
  };
}

function votersByWins(prepared: PreparedElection, winners: readonly number[]): number[] {
  const wins = fundedPerGroup(prepared, winners);
  const voters = new Array<number>(wins.reduce((a, b) => Math.max(a, b), 0) + 1).fill(0);
  wins.forEach((won, group) => (voters[won] += prepared.groups.weights[group]));
  return voters;
}
