import { describeRefusal } from '@/lib/core/basics/describe-refusal';
import { ok, refuse, refuseField, type Result } from '@/lib/core/basics/result';
import { checkBallot } from '@/lib/core/election/check-ballot';
import { notifyVoters } from '@/lib/domain/ballots/notify-voters';
import { lockRound } from '@/lib/domain/rounds/lock-round';
import { findVoter } from '@/lib/domain/voters/find-voters';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import type { Round } from '@/lib/platform/db/models';
import { transaction } from '@/lib/platform/db/transaction';
import { logAction } from '@/lib/platform/log/log-action';
import { loadPaperVoting } from './paper-voting';
import { type PaperBallot, storePaperBallots } from './store-paper-ballots';
import { isTyped, typedBallotReader } from './typed-ballot';

/**
 * Records a voter's ballot papers, all or none, to count in place of their online ones. `typed` has
 * each paper under its budget's public id; a budget left empty is left as it is.
 */
export async function enterPaperBallots(
  actor: Actor,
  round: Round,
  voterId: string,
  typed: Readonly<Record<string, string | undefined>>,
): Promise<Result<number>> {
  if (!can(actor, 'paper.enter')) return refuse('forbidden');
  const opened = await loadPaperVoting(round);
  if (!opened.ok) return opened;
  const { definition, key } = opened.value;
  if (!(await findVoter(round.id, voterId))) return refuse('not-found');

  const ballots: PaperBallot[] = [];
  for (const budget of definition.budgets) {
    const text = Object.hasOwn(typed, budget.id) ? typed[budget.id] : undefined;
    if (!text || !isTyped(text)) continue;
    const choices = checkBallot(
      budget,
      typedBallotReader(budget)(text),
      definition.settings.currency,
    );
    if (!choices.ok) {
      const reason = describeRefusal(choices.error, round.kind);
      return refuseField(`vote.${budget.id}`, 'invalid-ballot', { reason });
    }
    ballots.push({ voterId, budget, choices: choices.value });
  }
  if (ballots.length === 0) return refuse('paper-ballot-empty');

  return transaction(async (tx) => {
    await lockRound(tx, round.id);
    const stored = await storePaperBallots(tx, definition, key, ballots);
    if (!stored.ok) return stored;
    await notifyVoters(tx, round, [voterId], 'paperRecorded');
    await logAction(tx, actor, 'paper.entered', round.id, { ballots: ballots.length });
    return ok(ballots.length);
  });
}
