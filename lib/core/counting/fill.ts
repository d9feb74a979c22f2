import type Fraction from 'fraction.js';
import type { Basket } from './basket';
import type { Contest } from './contest';
import type { Purchase } from './outcome';

/** How good a project is: the first entry decides, then the second, and so on. Higher is better. */
export type Merit = readonly Fraction[];

/** Adds to the basket, free ones first and then by merit, each open project that fits. */
export function fillByMerit(
  contest: Contest,
  basket: Basket,
  meritOf: (project: number) => Merit,
): Purchase[] {
  const { costs, tieRanks, limits } = contest;
  const merits = new Map<number, Merit>();
  const rate = (project: number): void => {
    if (costs[project] > 0n) merits.set(project, meritOf(project));
  };
  const compare = (a: number, b: number): number => {
    const [first, second] = [merits.get(a), merits.get(b)];
    if (!first || !second) return Number(!second) - Number(!first);
    return first.reduce((order, entry, at) => order || second[at].compare(entry), 0);
  };
  const byMeritThenTies = (a: number, b: number): number =>
    compare(a, b) || tieRanks[a] - tieRanks[b];
  const canAdd = (project: number): boolean => basket.fits(project) && basket.isOpen(project);

  let queue = contest.candidates.filter(canAdd);
  queue.forEach(rate);
  queue.sort(byMeritThenTies);
  const purchases: Purchase[] = [];
  while (queue.length > 0) {
    const project = queue[0];
    let tied = 1;
    while (tied < queue.length && compare(project, queue[tied]) === 0) tied++;
    purchases.push({ project, tiedWith: queue.slice(1, tied) });
    basket.add(project);
    queue = queue.filter(canAdd);
    const substitutes = limits.substitutes[project];
    if (substitutes) {
      substitutes.projects.forEach(rate);
      queue.sort(byMeritThenTies);
    }
  }
  return purchases;
}
