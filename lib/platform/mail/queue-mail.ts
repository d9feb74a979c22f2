import type { Transaction } from '@/lib/platform/db/transaction';
import { enqueueMessage, type Expiring, type Mail } from '@/lib/platform/jobs/queue';

export function queueMail(tx: Transaction, mail: Mail & Expiring): Promise<void> {
  return enqueueMessage(tx, 'send-mail', mail);
}
