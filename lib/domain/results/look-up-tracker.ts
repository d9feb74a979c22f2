import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { type TrackedBallot, trackedBallot } from '@/lib/core/bundle/tracked-ballot';
import { choicesOf } from '@/lib/core/election/stored-ballot';
import { loadElectionDefinition } from '@/lib/domain/ballots/election-definition';
import { findPublicRound } from '@/lib/domain/rounds/find-round';
import { db } from '@/lib/platform/db/client';

/** For browsers without scripts, which cannot search the bundle themselves. It writes nothing. */
export async function lookUpTracker(
  slug: string,
  tracker: string,
): Promise<Result<TrackedBallot | null>> {
  const round = await findPublicRound(slug);
  const definition = round?.phase === 'published' && (await loadElectionDefinition(round));
  if (!definition) return refuse('not-found');
  const budgetId = { in: definition.budgets.map(({ rowId }) => rowId) };
  const sealed = await db().sealedBallot.findFirst({ where: { budgetId, tracker } });
  const budget = definition.budgets.find(({ rowId }) => rowId === sealed?.budgetId);
  return ok(sealed && trackedBallot(definition.settings, budget!, choicesOf(sealed)));
}
