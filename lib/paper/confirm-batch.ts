import type { Person } from '@/lib/auth/actor';
import { can } from '@/lib/auth/permissions';
import { finishImport, withIdleImport } from '@/lib/imports/import-record';
import { isSound } from '@/lib/imports/report';
import { logAction } from '@/lib/log/log-action';
import type { Round } from '@/lib/models';
import { ok, refuse, type Result } from '@/lib/result';
import { openPaperBox } from './paper-box';
import { planBatch } from './plan-batch';
import { storePaperBallots } from './store-paper-ballots';

/** Makes a batch count, all or none of it. Whoever uploaded it cannot confirm it. */
export async function confirmBatch(actor: Person, round: Round, importId: string): Promise<Result> {
  const { user } = actor;
  if (!user || !can(actor, 'paper.enter')) return refuse('forbidden');
  const opened = await openPaperBox(round);
  if (!opened.ok) return opened;

  return withIdleImport(actor, importId, async (tx, record) => {
    if (record.kind !== 'paper' || record.roundId !== round.id) return refuse('not-found');
    if (record.uploadedBy === user.id) return refuse('needs-second-person');
    const { report, ballots } = await planBatch(opened.value, importId, tx);
    if (!isSound(report)) return refuse('import-has-problems');
    const stored = await storePaperBallots(tx, opened.value.box, opened.value.key, ballots);
    if (!stored.ok) return stored;
    await finishImport(tx, importId, report, user.id);
    await logAction(tx, actor, 'paper.batch-confirmed', round.id, {
      import: importId,
      ballots: ballots.length,
    });
    return ok();
  });
}
