import type { Actor } from '@/lib/auth/actor';
import { loadBallotBox } from '@/lib/ballots/ballot-box';
import { choicesOf } from '@/lib/ballots/stored-ballot';
import { db } from '@/lib/db/client';
import { shareTrail, type ShareTrail } from '@/lib/explain/share-trail';
import { ok, refuse, type Result } from '@/lib/result';
import { findPublicRound } from '@/lib/rounds/find-round';
import { storedReports } from './stored-reports';
import { maySeeResults } from './stored-results';

/**
 * Where the share of the ballot with this tracker went, or `undefined` if none has it. It only
 * reads: not even a rate limit is counted, as a tracker is too long to guess.
 */
export async function traceShare(
  actor: Actor,
  slug: string,
  tracker: string,
): Promise<Result<ShareTrail | undefined>> {
  const round = await findPublicRound(slug);
  const box = round && maySeeResults(actor, round) && (await loadBallotBox(round));
  if (!box || box.settings.separateTrackers) return refuse('not-found');
  const ballot = await db().sealedBallot.findFirst({
    where: { tracker, budgetId: { in: box.budgets.map(({ rowId }) => rowId) } },
  });
  if (!ballot) return ok(undefined);
  const [report] = await storedReports(
    box.budgets.filter(({ rowId }) => rowId === ballot.budgetId),
  );
  return ok(shareTrail(report, choicesOf(ballot)));
}
