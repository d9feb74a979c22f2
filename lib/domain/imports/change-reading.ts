import { randomUUID } from 'node:crypto';
import { ok, refuse, type Result } from '@/lib/core/basics/result';
import type { Reading } from '@/lib/core/formats/sheet/read';
import type { Person } from '@/lib/platform/access/actor';
import type { Import } from '@/lib/platform/db/models';
import { logAction } from '@/lib/platform/log/log-action';
import { refusalToImport } from './import-kinds';
import { withIdleImport } from './import-record';
import { queueRollJob } from './roll/queue-roll-job';

/**
 * Settles a file's columns and hidden rows. It gets a new id, like a new upload, so that nobody
 * can confirm it from a preview of the earlier reading.
 */
export function changeReading(
  actor: Person,
  importId: string,
  reading: Reading,
): Promise<Result<Import>> {
  return withIdleImport(actor, importId, async (tx, { kind, uploadedBy }, round) => {
    const refused = refusalToImport(kind, round);
    if (refused) return refused;
    // Whoever confirms paper ballots must have had no hand in them.
    if (kind === 'paper' && uploadedBy !== actor.user?.id) return refuse('forbidden');
    const status = kind === 'roll' ? 'checking' : 'waiting';
    const record = await tx.import.update({
      where: { id: importId },
      data: { id: randomUUID(), reading: { ...reading }, decisions: {}, status, progress: 0 },
    });
    if (kind === 'roll') await queueRollJob(tx, record.id);
    await logAction(tx, actor, 'import.uploaded', round.id, { kind, import: record.id });
    return ok(record);
  });
}
