import Fraction from 'fraction.js';
import { toFraction } from '../exact';
import { FundedSet } from '../funded-set';
import type { Outcome, Purchase } from '../outcome';
import type { PreparedElection } from '../prepared-election';

/** The usual method as it is defined: looks through all projects afresh at every step. */
export function greedyByReference(prepared: PreparedElection): Outcome {
  const { options, candidates, costs, budget } = prepared;
  const fundedSet = new FundedSet(prepared);
  const purchases: Purchase[] = [];
  for (;;) {
    const left = budget - fundedSet.spent;
    const open = candidates.filter(
      (p) => fundedSet.isOpen(p) && (options.misfit === 'stop' || costs[p] <= left),
    );
    if (open.length === 0) return { purchases };

    const free = open.filter((p) => costs[p] === 0n);
    const scores = open.map((p) => fundedSet.score(p));
    const highest = scores.reduce((a, b) => (b.gt(a) ? b : a));
    // Candidates come in tie order, so the first of the best wins.
    const [project, ...tiedWith] =
      free.length > 0 ? free : open.filter((_, at) => scores[at].equals(highest));
    if (costs[project] > left) {
      const covered = new Fraction(left, costs[project]);
      if (options.lastFit !== undefined && covered.gte(toFraction(options.lastFit))) {
        purchases.push({ project, tiedWith, by: 'reserve' });
      }
      return { purchases, stoppedAt: project };
    }
    purchases.push({ project, tiedWith });
    fundedSet.add(project);
  }
}
