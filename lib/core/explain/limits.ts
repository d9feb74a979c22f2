import { FundedSet } from '@/lib/core/counting/funded-set';
import { indexesOf, type PreparedElection } from '@/lib/core/counting/prepared-election';
import type { CountResult } from '@/lib/core/counting/result';
import { sum } from './amounts';
import type { Limit } from './report';

/** For each project that a group or a cap kept out, the limit that it met first, and when. */
export function firstLimits(prepared: PreparedElection, result: CountResult): Map<number, Limit> {
  const excluded = result.excluded.map(({ project }) => project);
  const waiting = new Set(
    indexesOf(prepared, excluded).filter((project) => !prepared.belowThreshold.has(project)),
  );
  const winners = indexesOf(prepared, result.funded);
  const fundedSet = new FundedSet(prepared);
  const limits = new Map<number, Limit>();
  for (let step = 0; step <= winners.length && waiting.size > 0; step++) {
    if (step > 0) fundedSet.add(winners[step - 1]);
    for (const project of waiting) {
      const limit = limitOn(prepared, fundedSet, project);
      if (!limit) continue;
      limits.set(project, limit);
      waiting.delete(project);
    }
  }
  return limits;
}

function limitOn(
  { election, options }: PreparedElection,
  fundedSet: FundedSet,
  at: number,
): Limit | undefined {
  const exclusion = fundedSet.exclusion(at);
  if (!exclusion) return undefined;
  const { reason, cause = '' } = exclusion;
  const step = fundedSet.funded.length;
  if (reason === 'exclusive-group') return { kind: reason, step, winner: cause };
  if (reason !== 'category-cap') return { kind: 'substitute', step };

  const { cap } = options.categoryCaps.find(({ category }) => category === cause)!;
  const costs = fundedSet.funded
    .map((project) => election.projects[project])
    .filter(({ categories }) => categories?.includes(cause))
    .map(({ cost }) => cost);
  return { kind: reason, step, category: cause, cap, used: sum(costs) };
}
