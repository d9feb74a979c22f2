import { ok, refuse, type Result } from '@/lib/core/basics/result';
import type { Person } from '@/lib/platform/access/actor';
import { refusalToImport } from '../import-kinds';
import { storedReport, withIdleImport } from '../import-record';
import { isSound } from '../report';
import { queueRollJob } from './queue-roll-job';

/** Starts the import of a roll that passed its check; any other roll is checked again. */
export function confirmRoll(actor: Person, importId: string): Promise<Result> {
  return withIdleImport(actor, importId, async (tx, record, round) => {
    if (record.kind !== 'roll') return refuse('not-found');
    const refused = refusalToImport('roll', round);
    if (refused) return refused;
    const report = storedReport(record);
    const status = report && isSound(report) ? 'applying' : 'checking';
    await tx.import.update({
      where: { id: importId },
      data: { status, progress: 0, confirmedBy: actor.user?.id },
    });
    await queueRollJob(tx, importId);
    return ok();
  });
}
