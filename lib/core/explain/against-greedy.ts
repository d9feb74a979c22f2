import { checkWinners } from '@/lib/core/counting/checks';
import type { EjrPlusViolation } from '@/lib/core/counting/checks/ejr-plus';
import { countPreferences, fundedPerGroup } from '@/lib/core/counting/comparison';
import { idsOf, indexesOf, type PreparedElection } from '@/lib/core/counting/prepared-election';
import { projectsOf } from '@/lib/core/counting/outcome';
import { greedy } from '@/lib/core/counting/rules/greedy';
import { minus, sum } from './amounts';
import { budgetAfter, type History } from './history';
import type { AgainstGreedy, OutcomeSummary } from './report';

/** The usual method is counted under the same limits and tie order as the result. */
export function againstGreedy(
  history: History,
  violations: readonly EjrPlusViolation[],
): AgainstGreedy {
  const { prepared, result, winners, method, steps } = history;
  const actual: OutcomeSummary = {
    funded: result.funded,
    spent: minus(prepared.election.budget, budgetAfter(history, steps.length)),
    votersByWins: votersByWins(prepared, winners),
    violations,
  };
  const overruled = result.comparison?.fundedByRule;
  const byRule = overruled ? indexesOf(prepared, overruled) : winners;
  const byGreedy = method === 'greedy' ? winners : projectsOf(greedy(prepared).purchases);
  const { preferRule, preferGreedy } = countPreferences(prepared, 'satisfaction', byRule, byGreedy);
  return {
    rule: overruled ? summarise(prepared, byRule) : actual,
    usual: method === 'greedy' ? actual : summarise(prepared, byGreedy),
    preferRule,
    preferUsual: preferGreedy,
  };
}

function summarise(prepared: PreparedElection, winners: readonly number[]): OutcomeSummary {
  const funded = idsOf(prepared, winners);
  return {
    funded,
    spent: sum(winners.map((project) => prepared.election.projects[project].cost)),
    votersByWins: votersByWins(prepared, winners),
    violations: checkWinners(prepared, { funded }).violations,
  };
}

function votersByWins(prepared: PreparedElection, winners: readonly number[]): number[] {
  const wins = fundedPerGroup(prepared, winners);
  const voters = new Array<number>(wins.reduce((a, b) => Math.max(a, b), 0) + 1).fill(0);
  wins.forEach((won, group) => (voters[won] += prepared.groups.weights[group]));
  return voters;
}
