import { checkWinners } from '@/lib/core/counting/checks';
import type { EjrPlusViolation } from '@/lib/core/counting/checks/ejr-plus';
import { countPreferences, fundedPerGroup } from '@/lib/core/counting/comparison';
import { idsOf, indexesOf, type Contest } from '@/lib/core/counting/contest';
import { projectsOf } from '@/lib/core/counting/outcome';
import { greedy } from '@/lib/core/counting/rules/greedy';
import { minus, sum } from './amounts';
import { budgetAfter, type History } from './history';
import type { AgainstUsual, OutcomeSummary } from './report';

/** The usual method is counted under the same limits and tie order as the result. */
export function againstUsual(
  history: History,
  violations: readonly EjrPlusViolation[],
): AgainstUsual {
  const { contest, result, winners, method, steps } = history;
  const actual: OutcomeSummary = {
    funded: result.funded,
    spent: minus(contest.election.budget, budgetAfter(history, steps.length)),
    votersByWins: votersByWins(contest, winners),
    violations,
  };
  const overruled = result.comparison?.fundedByRule;
  const byRule = overruled ? indexesOf(contest, overruled) : winners;
  const byUsual = method === 'greedy' ? winners : projectsOf(greedy(contest).purchases);
  const { preferRule, preferGreedy } = countPreferences(contest, 'satisfaction', byRule, byUsual);
  return {
    rule: overruled ? summarise(contest, byRule) : actual,
    usual: method === 'greedy' ? actual : summarise(contest, byUsual),
    preferRule,
    preferUsual: preferGreedy,
  };
}

function summarise(contest: Contest, winners: readonly number[]): OutcomeSummary {
  const funded = idsOf(contest, winners);
  return {
    funded,
    spent: sum(winners.map((project) => contest.election.projects[project].cost)),
    votersByWins: votersByWins(contest, winners),
    violations: checkWinners(contest, { funded }).violations,
  };
}

function votersByWins(contest: Contest, winners: readonly number[]): number[] {
  const wins = fundedPerGroup(contest, winners);
  const voters = new Array<number>(wins.reduce((a, b) => Math.max(a, b), 0) + 1).fill(0);
  wins.forEach((won, group) => (voters[won] += contest.groups.weights[group]));
  return voters;
}
