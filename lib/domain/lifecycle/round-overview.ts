import { turnoutOf, type BudgetTurnout } from '@/lib/domain/ballots/turnout';
import { waitingPaperBatches } from '@/lib/domain/paper/waiting-batches';
import { WAITING } from '@/lib/domain/projects/with-project';
import { isFrozen } from '@/lib/domain/rounds/phases';
import { db } from '@/lib/platform/db/client';
import type { Phase, Round } from '@/lib/platform/db/models';

export interface RoundOverview {
  readonly round: Round;
  /** Projects that still need a decision. */
  readonly waiting: number;
  readonly approved: number;
  /** Imported paper ballots that the close would discard. */
  readonly unconfirmedBatches: number;
  /** What comes next: the work of the phase, or taking up a count that was cancelled or failed. */
  readonly next: Phase | 'stopped';
  /** Empty until voting opens. */
  readonly turnout: readonly BudgetTurnout[];
}

export async function roundOverview(round: Round): Promise<RoundOverview> {
  const roundId = round.id;
  const [waiting, approved, unconfirmedBatches, turnout] = await Promise.all([
    db().project.count({
      where: { roundId, status: { in: WAITING } },
    }),
    db().project.count({ where: { roundId, status: 'approved' } }),
    round.phase === 'voting' ? waitingPaperBatches(roundId) : 0,
    isFrozen(round) ? turnoutOf(roundId) : [],
  ]);
  const stopped =
    round.phase === 'counting' &&
    (await db().countRun.count({
      where: { budget: { roundId }, status: { in: ['queued', 'running'] } },
    })) === 0;
  return {
    round,
    next: stopped ? 'stopped' : round.phase,
    waiting,
    approved,
    unconfirmedBatches,
    turnout,
  };
}

const ROUNDS_PER_PAGE = 10;

/** Rounds for staff, drafts included, the newest first. */
export async function listRoundOverviews(
  page: number,
): Promise<{ overviews: RoundOverview[]; pages: number }> {
  const rounds = await db().round.findMany({
    orderBy: { createdAt: 'desc' },
    skip: (page - 1) * ROUNDS_PER_PAGE,
    take: ROUNDS_PER_PAGE,
  });
  return {
    overviews: await Promise.all(rounds.map(roundOverview)),
    pages: Math.ceil((await db().round.count()) / ROUNDS_PER_PAGE),
  };
}
