import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { notifyVoters } from '@/lib/domain/ballots/notify-voters';
import { finishImport, withIdleImport } from '@/lib/domain/imports/import-record';
import { isSound } from '@/lib/domain/imports/report';
import type { Person } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import type { Round } from '@/lib/platform/db/models';
import { logAction } from '@/lib/platform/log/log-action';
import { loadPaperVoting } from './paper-voting';
import { planBatch } from './plan-batch';
import { storeAnonymousPapers, storePaperBallots } from './store-paper-ballots';

/** Makes a batch count, all or none of it. Whoever uploaded it cannot confirm it. */
export async function confirmBatch(actor: Person, round: Round, importId: string): Promise<Result> {
  const { user } = actor;
  if (!user || !can(actor, 'paper.enter')) return refuse('forbidden');
  const opened = await loadPaperVoting(round);
  if (!opened.ok) return opened;

  return withIdleImport(actor, importId, async (tx, record) => {
    if (record.kind !== 'paper' || record.roundId !== round.id) return refuse('not-found');
    if (record.uploadedBy === user.id) return refuse('needs-second-person');
    const { report, ballots, anonymous } = await planBatch(opened.value, importId, tx);
    if (!isSound(report)) return refuse('import-has-problems');
    const { definition, key } = opened.value;
    const stored = await storePaperBallots(tx, definition, key, ballots, importId);
    if (!stored.ok) return stored;
    if (anonymous) await storeAnonymousPapers(tx, definition, anonymous, importId);
    await notifyVoters(
      tx,
      round,
      ballots.map(({ voterId }) => voterId),
      'paperRecorded',
    );
    await finishImport(tx, importId, report, user.id);
    await logAction(tx, actor, 'paper.batch-confirmed', round.id, {
      import: importId,
      ballots: (anonymous ?? ballots).length,
      ballotBox: report.box?.map(({ name, ...totals }) => totals),
    });
    return ok();
  });
}
