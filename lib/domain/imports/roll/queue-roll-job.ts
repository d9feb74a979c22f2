import type { Transaction } from '@/lib/platform/db/transaction';
import { enqueue } from '@/lib/platform/jobs/queue';

/** The job does whatever the import's status then asks for: a check, or the import itself. */
export function queueRollJob(tx: Transaction, importId: string): Promise<void> {
  return enqueue(tx, 'import-roll', { importId });
}
