import type Fraction from 'fraction.js';
import type { FundedSet } from './funded-set';
import type { PreparedElection } from './prepared-election';
import type { Purchase } from './outcome';

/** How good a project is: the first entry decides, then the second, and so on. Higher is better. */
export type Priority = readonly Fraction[];

/** Adds to the funded set, free ones first and then by priority, each open project that fits. */
export function fillByPriority(
  prepared: PreparedElection,
  fundedSet: FundedSet,
  priorityOf: (project: number) => Priority,
): Purchase[] {
  const purchases: Purchase[] = [];
  for (const next of byPriority(prepared, fundedSet, priorityOf, (p) => fundedSet.fits(p))) {
    purchases.push(next);
    fundedSet.add(next.project);
  }
  return purchases;
}

/** The same by votes, total points or Borda total. */
export function fillByScore(prepared: PreparedElection, fundedSet: FundedSet): Purchase[] {
  return fillByPriority(prepared, fundedSet, (project) => [fundedSet.score(project)]);
}

/** The open projects by score, whether they fit or not. Fund each before asking for the next. */
export function lineByScore(prepared: PreparedElection, fundedSet: FundedSet): Iterable<Purchase> {
  return byPriority(
    prepared,
    fundedSet,
    (project) => [fundedSet.score(project)],
    () => true,
  );
}

function* byPriority(
  prepared: PreparedElection,
  fundedSet: FundedSet,
  priorityOf: (project: number) => Priority,
  admits: (project: number) => boolean,
): Generator<Purchase> {
  const { costs, tieRanks, limits } = prepared;
  const priorities = new Map<number, Priority>();
  const rate = (project: number): void => {
    if (costs[project] > 0n) priorities.set(project, priorityOf(project));
  };
  const compare = (a: number, b: number): number => {
    const [first, second] = [priorities.get(a), priorities.get(b)];
    if (!first || !second) return Number(!second) - Number(!first);
    return first.reduce((order, entry, at) => order || second[at].compare(entry), 0);
  };
  const byPriorityThenTies = (a: number, b: number): number =>
    compare(a, b) || tieRanks[a] - tieRanks[b];
  const canAdd = (project: number): boolean => admits(project) && fundedSet.isOpen(project);

  let queue = prepared.candidates.filter(canAdd);
  queue.forEach(rate);
  queue.sort(byPriorityThenTies);
  while (queue.length > 0) {
    const project = queue[0];
    let tied = 1;
    while (tied < queue.length && compare(project, queue[tied]) === 0) tied++;
    yield { project, tiedWith: queue.slice(1, tied) };
    queue = queue.filter(canAdd);
    const substitutes = limits.substitutes[project];
    if (substitutes) {
      substitutes.projects.forEach(rate);
      queue.sort(byPriorityThenTies);
    }
  }
}
