import type { Actor } from '@/lib/auth/actor';
import { can } from '@/lib/auth/permissions';
import { checkBallot } from '@/lib/ballots/check-ballot';
import { transaction } from '@/lib/db/transaction';
import { describeRefusal } from '@/lib/describe-refusal';
import { logAction } from '@/lib/log/log-action';
import type { Round } from '@/lib/models';
import { ok, refuse, refuseField, type Result } from '@/lib/result';
import { lockRound } from '@/lib/rounds/lock-round';
import { findVoter } from '@/lib/voters/find-voters';
import { openPaperBox } from './paper-box';
import { type PaperBallot, storePaperBallots } from './store-paper-ballots';
import { isTyped, typedBallotReader } from './typed-ballot';

/**
 * Records a voter's ballot papers, all or none, in place of their online ballots. `typed` has
 * each paper under its budget's public id; a budget left empty is left as it is.
 */
export async function enterPaperBallots(
  actor: Actor,
  round: Round,
  voterId: string,
  typed: Readonly<Record<string, string | undefined>>,
): Promise<Result<number>> {
  if (!can(actor, 'paper.enter')) return refuse('forbidden');
  const opened = await openPaperBox(round);
  if (!opened.ok) return opened;
  const { box, key } = opened.value;
  if (!(await findVoter(round.id, voterId))) return refuse('not-found');

  const ballots: PaperBallot[] = [];
  for (const budget of box.budgets) {
    const text = Object.hasOwn(typed, budget.id) ? typed[budget.id] : undefined;
    if (!text || !isTyped(text)) continue;
    const choices = checkBallot(budget, typedBallotReader(budget)(text), box.settings.currency);
    if (!choices.ok) {
      const reason = describeRefusal(choices.error);
      return refuseField(`vote.${budget.id}`, 'invalid-ballot', { reason });
    }
    ballots.push({ voterId, budget, choices: choices.value });
  }
  if (ballots.length === 0) return refuse('paper-ballot-empty');

  return transaction(async (tx) => {
    await lockRound(tx, round.id);
    const stored = await storePaperBallots(tx, box, key, ballots);
    if (!stored.ok) return stored;
    await logAction(tx, actor, 'paper.entered', round.id, { ballots: ballots.length });
    return ok(ballots.length);
  });
}
