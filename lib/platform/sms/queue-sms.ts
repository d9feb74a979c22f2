import type { Transaction } from '@/lib/platform/db/transaction';
import { enqueueMessage, type Expiring, type Sms } from '@/lib/platform/jobs/queue';

export function queueSms(tx: Transaction, sms: Sms & Expiring): Promise<void> {
  return enqueueMessage(tx, 'send-sms', sms);
}
