import { ok, type Result } from '@/lib/core/basics/result';
import type { Actor } from '@/lib/platform/access/actor';
import type { Import } from '@/lib/platform/db/models';
import { logAction } from '@/lib/platform/log/log-action';
import { withIdleImport } from './import-record';

export function discardImport(actor: Actor, importId: string): Promise<Result<Import>> {
  return withIdleImport(actor, importId, async (tx, record) => {
    await tx.import.delete({ where: { id: importId } });
    await logAction(tx, actor, 'import.discarded', record.roundId, { kind: record.kind });
    return ok(record);
  });
}
