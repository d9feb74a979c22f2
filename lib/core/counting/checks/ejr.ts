import Fraction from 'fraction.js';
import {
  costOf,
  idsOf,
  indexesOf,
  prepareElection,
  type PreparedElection,
} from '../prepared-election';
import type { Election } from '../election';
import { CountError } from '../errors';
import type { Utility } from '../options';

/** Voters whose joint part of the budget pays for projects that all of them would rather have. */
export interface EjrViolation {
  readonly voters: number;
  readonly projects: readonly string[];
}

/** Distinct ballots plus projects. Each one more doubles the work. */
const MAX_SIZE = 20;

/**
 * Tries every set of voters with every set of projects, and returns a violation of EJR up to one
 * project if there is one. For small elections only.
 */
export function findEjrViolation(
  election: Election,
  funded: readonly string[],
  utility?: Exclude<Utility, 'lexicographic'>,
): EjrViolation | undefined {
  const prepared = prepareElection(election, {
    utility: utility ?? (election.ballotType === 'ranked' ? 'borda' : undefined),
  });
  const { weights } = prepared.groups;
  if (weights.length + prepared.costs.length > MAX_SIZE) {
    throw new CountError(
      'limit-exceeded',
      `The search for an EJR violation takes at most ${MAX_SIZE} distinct ballots and projects ` +
        'together. Check EJR+ instead.',
    );
  }
  const winners = indexesOf(prepared, funded);
  const utilities = utilityTable(prepared);
  const enjoyed = utilities.map((row) => total(winners.map((project) => row[project])));
  const projectSets = subsets(prepared.costs.length).map((set) => ({
    set,
    cost: costOf(prepared, set),
  }));

  // Equal ballots join a set together: that raises its claim and changes nothing else.
  for (const groups of subsets(weights.length)) {
    const voters = groups.reduce((sum, group) => sum + weights[group], 0);
    const least = prepared.costs.map((_, project) =>
      groups.map((group) => utilities[group][project]).reduce((a, b) => (a.lt(b) ? a : b)),
    );
    for (const { set, cost } of projectSets) {
      if (BigInt(prepared.voters) * cost > BigInt(voters) * prepared.budget) continue;
      const owed = total(set.map((project) => least[project]));
      const isServed = (group: number): boolean =>
        enjoyed[group].gte(owed) ||
        set.some((p) => !winners.includes(p) && enjoyed[group].add(utilities[group][p]).gt(owed));
      if (!groups.some(isServed)) return { voters, projects: idsOf(prepared, set) };
    }
  }
  return undefined;
}

function utilityTable({ groups, scales, supporters }: PreparedElection): Fraction[][] {
  const table = Array.from(groups.weights, () => scales.map(() => new Fraction(0)));
  supporters.forEach((list, project) =>
    list.groups.forEach((group, at) => {
      table[group][project] = scales[project].mul(BigInt(list.values[at]));
    }),
  );
  return table;
}

const total = (values: readonly Fraction[]): Fraction =>
  values.reduce((sum, value) => sum.add(value), new Fraction(0));

/** Every non-empty set of the numbers below `size`. */
function subsets(size: number): number[][] {
  const members = Array.from({ length: size }, (_, member) => member);
  return Array.from({ length: 2 ** size - 1 }, (_, mask) =>
    members.filter((member) => ((mask + 1) >> member) & 1),
  );
}
