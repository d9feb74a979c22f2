import type { Actor } from '@/lib/auth/actor';
import { logAction } from '@/lib/log/log-action';
import type { Import } from '@/lib/models';
import { ok, type Result } from '@/lib/result';
import { withIdleImport } from './import-record';

export function discardImport(actor: Actor, importId: string): Promise<Result<Import>> {
  return withIdleImport(actor, importId, async (tx, record) => {
    await tx.import.delete({ where: { id: importId } });
    await logAction(tx, actor, 'import.discarded', record.roundId, { kind: record.kind });
    return ok(record);
  });
}
