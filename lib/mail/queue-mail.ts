import type { Transaction } from '@/lib/db/transaction';
import { enqueue } from '@/lib/jobs/queue';
import type { MessageValues } from '@/lib/result';
import type templates from '@/messages/en/mail.json';

export interface Mail {
  readonly to: string;
  readonly locale: string;
  /** Names a subject and a body in the catalogue. */
  readonly template: keyof typeof templates;
  readonly values: MessageValues;
}

// With the queue's growing pauses, this many attempts span about two days.
const ATTEMPTS = 17;

export function queueMail(tx: Transaction, mail: Mail): Promise<void> {
  const priority = mail.template === 'signInCode' ? 'urgentMail' : 'mail';
  return enqueue(tx, 'send-mail', mail, { priority, maxAttempts: ATTEMPTS });
}
