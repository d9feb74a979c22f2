import { describeRefusal } from '@/lib/core/basics/describe-refusal';
import { ok, type Refusal, type Result } from '@/lib/core/basics/result';
import type { RoundAction } from '@/lib/core/election/log-actions';
import { manageRound } from '@/lib/domain/rounds/manage-round';
import { sealsAt } from '@/lib/domain/rounds/phases';
import { SCHEDULE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import type { Phase, Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { enqueue } from '@/lib/platform/jobs/queue';
import { logAction } from '@/lib/platform/log/log-action';
import { mailAdministrators } from '@/lib/platform/mail/mail-administrators';
import { sealAndQueueCount } from './close-voting';
import { freezeAndOpen } from './open-voting';

const DATES = ['votingClosesAt', 'votingOpensAt', 'proposalsCloseAt', 'proposalsOpenAt'] as const;
type ScheduledDate = (typeof DATES)[number];

/** The phases that each date moves a round out of. Dates are instants, so clock changes cannot shift them. */
const LEAVES: Readonly<Record<ScheduledDate, Phase[]>> = {
  proposalsOpenAt: ['draft'],
  proposalsCloseAt: ['proposals'],
  votingOpensAt: ['draft', 'proposals', 'review'],
  votingClosesAt: ['voting'],
};

function dueDate(round: Omit<Round, 'frozenSettings'>, now: Date): ScheduledDate | undefined {
  return DATES.find((date) => {
    const moment = date === 'votingClosesAt' ? sealsAt(round) : round[date];
    return LEAVES[date].includes(round.phase) && moment !== null && moment <= now;
  });
}

/** Queues a job for each round whose next date has come, however its dates were set. */
export async function queueDueRounds(now = new Date()): Promise<void> {
  const passed = await db().round.findMany({
    where: { OR: DATES.map((date) => ({ phase: { in: LEAVES[date] }, [date]: { lte: now } })) },
    omit: { frozenSettings: true },
  });
  for (const { id: roundId } of passed.filter((round) => dueDate(round, now))) {
    await enqueue(db(), 'advance-round', { roundId }, { key: `advance:${roundId}`, once: true });
  }
}

/** Takes the step that is due. It looks again under the lock, as a date may just have moved. */
export function advanceRound(roundId: string, now = new Date()): Promise<Result> {
  return manageRound(SCHEDULE, roundId, async (tx, round) => {
    switch (dueDate(round, now)) {
      case 'proposalsOpenAt':
        return enterPhase(tx, round, 'proposals', 'round.proposals-opened');
      case 'proposalsCloseAt':
        return enterPhase(tx, round, 'review', 'round.proposals-closed');
      case 'votingOpensAt': {
        const opened = await freezeAndOpen(tx, SCHEDULE, round);
        // The step stays due, for an instance that has the right secret.
        if (!opened.ok && opened.error.code === 'unknown-server-secret') return opened;
        return opened.ok ? ok() : giveUpOpening(tx, round, opened.error);
      }
      case 'votingClosesAt':
        return sealAndQueueCount(tx, SCHEDULE, roundId, { now });
      case undefined:
        return ok();
    }
  });
}

async function enterPhase(
  tx: Transaction,
  { id }: Round,
  phase: Phase,
  action: RoundAction,
): Promise<Result> {
  await tx.round.update({ where: { id }, data: { phase } });
  await logAction(tx, SCHEDULE, action, id);
  return ok();
}

/** Trying again would freeze the round the moment that staff had mended half of it. */
async function giveUpOpening(tx: Transaction, round: Round, refusal: Refusal): Promise<Result> {
  await tx.round.update({ where: { id: round.id }, data: { votingOpensAt: null } });
  await logAction(tx, SCHEDULE, 'round.opening-failed', round.id, { cause: refusal.code });
  await mailAdministrators(tx, round, 'openingFailed', {
    reason: describeRefusal(refusal, round.kind),
  });
  return ok();
}
