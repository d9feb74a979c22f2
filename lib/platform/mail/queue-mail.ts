import type { Transaction } from '@/lib/platform/db/transaction';
import { enqueue, type Mail } from '@/lib/platform/jobs/queue';

// With the queue's growing pauses, this many attempts span about two days.
const ATTEMPTS = 17;

export function queueMail(tx: Transaction, mail: Mail): Promise<void> {
  const priority = mail.template === 'signInCode' ? 'urgentMail' : 'mail';
  return enqueue(tx, 'send-mail', mail, { priority, maxAttempts: ATTEMPTS });
}
