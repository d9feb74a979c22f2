import { FundedSet } from '@/lib/core/counting/funded-set';
import { afterTheCount } from '@/lib/core/counting/last-steps';
import { indexesOf, type PreparedElection } from '@/lib/core/counting/prepared-election';
import type { CountResult } from '@/lib/core/counting/result';
import { sum } from './amounts';
import type { Limit } from './report';

/**
 * For each project that a group or a cap kept out, the limit that it met first, and when.
 * That includes those that a cap kept out only until `topUp` lifted it.
 */
export function firstLimits(prepared: PreparedElection, result: CountResult): Map<number, Limit> {
  const steps = result.steps.filter(({ by }) => by !== 'last-part');
  const winners = indexesOf(
    prepared,
    steps.map(({ project }) => project),
  );
  const underCaps = steps.filter(({ by }) => by !== 'top-up').length;
  const excluded = indexesOf(
    prepared,
    result.excluded.map(({ project }) => project),
  );
  const waiting = new Set(
    (prepared.options.topUp ? prepared.candidates : excluded).filter(
      (project) =>
        !prepared.belowThreshold.has(project) && !winners.slice(0, underCaps).includes(project),
    ),
  );
  let fundedSet = new FundedSet(prepared);
  const limits = new Map<number, Limit>();
  for (let step = 0; step <= winners.length && waiting.size > 0; step++) {
    if (step === underCaps + 1)
      fundedSet = new FundedSet(afterTheCount(prepared), fundedSet.funded);
    if (step > 0) fundedSet.add(winners[step - 1]);
    for (const project of waiting) {
      const limit = !fundedSet.has(project) && limitOn(prepared, fundedSet, project);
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
