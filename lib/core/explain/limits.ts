import { Basket } from '@/lib/core/counting/basket';
import { indexesOf, type Contest } from '@/lib/core/counting/contest';
import type { CountResult } from '@/lib/core/counting/result';
import { sum } from './amounts';
import type { Limit } from './report';

/** For each project that a group or a cap kept out, the limit that it met first, and when. */
export function firstLimits(contest: Contest, result: CountResult): Map<number, Limit> {
  const excluded = result.excluded.map(({ project }) => project);
  const waiting = new Set(
    indexesOf(contest, excluded).filter((project) => !contest.belowThreshold.has(project)),
  );
  const winners = indexesOf(contest, result.funded);
  const basket = new Basket(contest);
  const limits = new Map<number, Limit>();
  for (let step = 0; step <= winners.length && waiting.size > 0; step++) {
    if (step > 0) basket.add(winners[step - 1]);
    for (const project of waiting) {
      const limit = limitOn(contest, basket, project);
      if (!limit) continue;
      limits.set(project, limit);
      waiting.delete(project);
    }
  }
  return limits;
}

function limitOn({ election, options }: Contest, basket: Basket, at: number): Limit | undefined {
  const barrier = basket.barrier(at);
  if (!barrier) return undefined;
  const { reason, cause = '' } = barrier;
  const step = basket.funded.length;
  if (reason === 'exclusive-group') return { kind: reason, step, winner: cause };
  if (reason !== 'category-cap') return { kind: 'substitute', step };

  const { cap } = options.categoryCaps.find(({ category }) => category === cause)!;
  const costs = basket.funded
    .map((project) => election.projects[project])
    .filter(({ categories }) => categories?.includes(cause))
    .map(({ cost }) => cost);
  return { kind: reason, step, category: cause, cap, used: sum(costs) };
}
