import type { JobHelpers, TaskList } from 'graphile-worker';
import { eraseFailedSeal, eraseLinks } from '@/lib/domain/ballots/erase-links';
import { runRollJob } from '@/lib/domain/imports/roll/roll-job';
import { advanceRound, queueDueRounds } from '@/lib/domain/lifecycle/schedule';
import { countRound } from '@/lib/domain/results/count-round';
import { config } from '@/lib/platform/env/config';
import type { JobPayloads } from '@/lib/platform/jobs/queue';
import { startJobs } from '@/lib/platform/jobs/runner';
import { sendsMail } from '@/lib/platform/mail/outbox';
import { sendMail } from '@/lib/platform/mail/send-mail';
import { sendSms } from '@/lib/platform/sms/send-sms';
import { queueSweep, sweep } from './sweep';

/** `abortSignal` fires when the server stops. Any job may run twice after a crash. */
type Handler<Payload> = (payload: Payload, helpers: JobHelpers) => Promise<unknown>;

const handlers: { [Task in keyof JobPayloads]: Handler<JobPayloads[Task]> } = {
  'send-mail': (mail, { job }) => sendMail(mail, `${job.id} ${job.created_at.getTime()}`),
  'send-sms': sendSms,
  'count-round': ({ roundId }, { abortSignal }) => countRound(roundId, abortSignal),
  'advance-round': ({ roundId }) => advanceRound(roundId),
  'import-roll': ({ importId }, { abortSignal }) => runRollJob(importId, abortSignal),
  'erase-links': () => eraseLinks(),
  'erase-failed-seal': () => eraseFailedSeal(),
  sweep: () => sweep(),
};

export const tasks = handlers as TaskList;

export async function queueWhatIsDue(): Promise<void> {
  await queueDueRounds();
  await queueSweep();
}

/** Mail has workers of its own, so that a slow mail server and a count never wait for each other. */
export function startTasks(isDatabaseUp: () => boolean): { stop(): Promise<unknown> } {
  if (!sendsMail()) return startJobs(tasks, queueWhatIsDue, isDatabaseUp);
  const { 'send-mail': mail, ...others } = tasks;
  const runners = [
    startJobs(others, queueWhatIsDue, isDatabaseUp),
    startJobs({ 'send-mail': mail }, async () => {}, isDatabaseUp, config().SMTP_CONNECTIONS ?? 3),
  ];
  return { stop: () => Promise.all(runners.map((runner) => runner.stop())) };
}
