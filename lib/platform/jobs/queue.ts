import { randomUUID } from 'node:crypto';
import type { MessageValues } from '@/lib/core/basics/result';
import { db } from '@/lib/platform/db/client';
import type { Transaction } from '@/lib/platform/db/transaction';
import type templates from '@/messages/en/mail.json';
import type texts from '@/messages/en/sms.json';

export interface Mail {
  readonly to: string;
  readonly locale: string;
  /** Names a subject and a body in the catalogue. */
  readonly template: keyof typeof templates;
  readonly values: MessageValues;
}

export interface Sms extends Omit<Mail, 'template'> {
  /** In E.164, as +48601234567. */
  readonly to: string;
  readonly template: keyof typeof texts;
}

/** For a message that carries a code. */
export interface Expiring {
  /** The message goes before others, and is dropped after this time. */
  readonly expiresAt?: Date;
  /** Names what the code is for. A waiting message with the same name is dropped. */
  readonly replaces?: string;
}

export type Queued<Message> = Message & { readonly expiresAt?: string };

export const isStale = ({ expiresAt }: Queued<object>): boolean =>
  expiresAt !== undefined && Date.parse(expiresAt) <= Date.now();

/** Queued jobs outlive upgrades, so a payload's shape only ever gains optional fields. */
export interface JobPayloads {
  'send-mail': Queued<Mail>;
  'send-sms': Queued<Sms>;
  'count-round': { roundId: string };
  'import-roll': { importId: string };
  'advance-round': { roundId: string };
  'erase-links': object;
  'erase-failed-seal': object;
  sweep: object;
}

/** Lower runs first, so that a backlog of mail cannot delay an opening or a count. */
const PRIORITY = { other: 0, code: 5, message: 10 };

interface JobOptions {
  readonly priority?: keyof typeof PRIORITY;
  /** A waiting job with the same key is replaced. */
  readonly key?: string;
  /** Adds nothing while a job with the same key is waiting or running. */
  readonly once?: boolean;
  readonly runAt?: Date;
  readonly maxAttempts?: number;
}

/** Adds a job in the caller's transaction, so that it exists exactly if the change does. */
export async function enqueue<Task extends keyof JobPayloads>(
  tx: Transaction,
  task: Task,
  payload: JobPayloads[Task],
  { priority = 'other', key, once, runAt, maxAttempts }: JobOptions = {},
): Promise<void> {
  await tx.$executeRaw`
    SELECT graphile_worker.add_job(
      ${task}, ${JSON.stringify(payload)}::json,
      priority => ${PRIORITY[priority]}::int,
      job_key => ${key ?? null}::text,
      run_at => ${runAt?.toISOString() ?? null}::timestamptz,
      max_attempts => ${maxAttempts ?? null}::int
    )
    WHERE NOT ${once ?? false}::boolean OR NOT EXISTS (
      SELECT FROM graphile_worker.jobs WHERE key = ${key ?? null}::text AND attempts < max_attempts
    )`;
}

/** Adds a job that runs only if `tx` never commits, be it for a fault or a crash. */
export async function enqueueUnlessCommitted<Task extends keyof JobPayloads>(
  tx: Transaction,
  task: Task,
  payload: JobPayloads[Task],
): Promise<void> {
  const key = randomUUID();
  // The delay lets `tx` take the job out first. Workers then pass over its locked row.
  await enqueue(db(), task, payload, { key, runAt: new Date(Date.now() + 10_000) });
  await tx.$executeRaw`SELECT graphile_worker.remove_job(${key})`;
}

// With the queue's growing pauses, this many attempts span about two days.
const MESSAGE_ATTEMPTS = 17;

export function enqueueMessage(
  tx: Transaction,
  task: 'send-mail' | 'send-sms',
  { expiresAt, replaces, ...message }: (Mail | Sms) & Expiring,
): Promise<void> {
  return enqueue(
    tx,
    task,
    { ...message, expiresAt: expiresAt?.toISOString() },
    {
      priority: expiresAt ? 'code' : 'message',
      key: replaces && `${task} ${replaces}`,
      maxAttempts: MESSAGE_ATTEMPTS,
    },
  );
}
