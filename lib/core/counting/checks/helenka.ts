import { costOf, indexesOf, type PreparedElection } from '../prepared-election';
import type { Amount } from '../election';
import type { Rule } from '../options';
import type { CountResult } from '../result';
import { writeMoney } from './money';

/** Much of the budget is unspent because one large, popular project just missed. */
export interface HelenkaParadox {
  readonly project: string;
  readonly cost: Amount;
  readonly supporters: number;
  readonly unspent: Amount;
  /** The cost less what is unspent. */
  readonly shortfall: Amount;
}

const PRONE_RULES: readonly Rule[] = ['mes', 'ees', 'gmes', 'phragmen', 'ear'];

/**
 * Looks for a loser that costs over half the budget and does not fit in what is unspent, although
 * both that money and its supporters' part of the budget come to three quarters of its cost. Of
 * several such losers it names the most supported.
 */
export function findHelenkaParadox(
  prepared: PreparedElection,
  result: CountResult,
): HelenkaParadox | undefined {
  const { options, budget, costs, supporters, voters, election } = prepared;
  if (!PRONE_RULES.includes(options.rule) || options.divisible.length > 0) return undefined;
  if (result.comparison?.replaced) return undefined;
  const unspent = budget - costOf(prepared, indexesOf(prepared, result.funded));

  const settled = new Set([...result.funded, ...result.excluded.map(({ project }) => project)]);
  const [project] = prepared.candidates
    .filter(
      (p) =>
        !settled.has(election.projects[p].id) &&
        costs[p] > unspent &&
        costs[p] <= budget &&
        2n * costs[p] > budget &&
        4n * unspent >= 3n * costs[p] &&
        4n * BigInt(supporters[p].voters) * budget >= 3n * costs[p] * BigInt(voters),
    )
    .sort((a, b) => supporters[b].voters - supporters[a].voters);
  if (project === undefined) return undefined;

  const amount = (units: bigint): Amount => writeMoney(prepared, units);
  return {
    project: election.projects[project].id,
    cost: amount(costs[project]),
    supporters: supporters[project].voters,
    unspent: amount(unspent),
    shortfall: amount(costs[project] - unspent),
  };
}
