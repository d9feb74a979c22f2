import { indexesOf, type PreparedElection } from '../prepared-election';
import { compareIntegers, gcd, toFraction } from '../exact';
import type { CountResult } from '../result';

/** All that the fairness checks need of a result, so they also take winners from elsewhere. */
export type Winners = Pick<CountResult, 'funded' | 'fractions'>;

/** What an outcome gives each voter. Amounts are whole numbers over `denominator`, in units. */
export interface Satisfaction {
  readonly denominator: bigint;
  /** For each funded project, what is spent on it. */
  readonly spentOn: ReadonlyMap<number, bigint>;
  /** For each group of voters, what is spent on the projects that it supports. */
  readonly amounts: readonly bigint[];
  /** The groups, from the one that gets least to the one that gets most. */
  readonly rising: readonly number[];
}

export function satisfactionOf(
  prepared: PreparedElection,
  { funded, fractions }: Winners,
): Satisfaction {
  const stated = new Map(Object.entries(fractions ?? {}));
  const parts = funded.map((id) => toFraction(stated.get(id) ?? '1'));
  const denominator = parts.reduce((common, { d }) => common * (d / gcd(common, d)), 1n);
  const spentOn = new Map(
    indexesOf(prepared, funded).map((project, at) => [
      project,
      prepared.costs[project] * parts[at].n * (denominator / parts[at].d),
    ]),
  );
  const amounts = new Array<bigint>(prepared.groups.weights.length).fill(0n);
  for (const [project, spent] of spentOn) {
    for (const group of prepared.supporters[project].groups) amounts[group] += spent;
  }
  // Rounding never swaps two amounts, so the slow comparison is needed between equals only.
  const rounded = Float64Array.from(amounts, (amount) => Number(amount / denominator));
  const rising = [...amounts.keys()].sort(
    (a, b) => rounded[a] - rounded[b] || compareIntegers(amounts[a], amounts[b]),
  );
  return { denominator, spentOn, amounts, rising };
}
