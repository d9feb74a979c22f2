import { loadBallotBox } from '@/lib/ballots/ballot-box';
import { choicesOf } from '@/lib/ballots/stored-ballot';
import { db } from '@/lib/db/client';
import { ok, refuse, type Result } from '@/lib/result';
import { findPublicRound } from '@/lib/rounds/find-round';
import { type TrackedBallot, trackedBallot } from './tracked-ballot';

/** For browsers without scripts, which cannot search the bundle themselves. It writes nothing. */
export async function lookUpTracker(
  slug: string,
  tracker: string,
): Promise<Result<TrackedBallot | null>> {
  const round = await findPublicRound(slug);
  const box = round?.phase === 'published' && (await loadBallotBox(round));
  if (!box) return refuse('not-found');
  const budgetId = { in: box.budgets.map(({ rowId }) => rowId) };
  const sealed = await db().sealedBallot.findFirst({ where: { budgetId, tracker } });
  const budget = box.budgets.find(({ rowId }) => rowId === sealed?.budgetId);
  return ok(sealed && trackedBallot(box.settings, budget!, choicesOf(sealed)));
}
