import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { choicesOf } from '@/lib/core/election/stored-ballot';
import { voterPayments, type VoterPayments } from '@/lib/core/explain/voter-payments';
import { loadElectionDefinition } from '@/lib/domain/ballots/election-definition';
import { findPublicRound } from '@/lib/domain/rounds/find-round';
import type { Actor } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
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
): Promise<Result<VoterPayments | undefined>> {
  const round = await findPublicRound(slug);
  const definition = round && maySeeResults(actor, round) && (await loadElectionDefinition(round));
  if (!definition || definition.settings.separateTrackers) return refuse('not-found');
  const ballot = await db().sealedBallot.findFirst({
    where: { tracker, budgetId: { in: definition.budgets.map(({ rowId }) => rowId) } },
  });
  if (!ballot || round.setAsideBudgets.includes(ballot.budgetId)) return ok(undefined);
  const [report] = await storedReports(
    definition,
    definition.budgets.filter(({ rowId }) => rowId === ballot.budgetId),
  );
  return ok(voterPayments(report, choicesOf(ballot)));
}
