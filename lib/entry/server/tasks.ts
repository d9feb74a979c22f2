import type { TaskList } from 'graphile-worker';
import { eraseLinks } from '@/lib/domain/ballots/erase-links';
import { runRollJob } from '@/lib/domain/imports/roll/roll-job';
import { advanceRound, queueDueRounds } from '@/lib/domain/lifecycle/schedule';
import { countRound } from '@/lib/domain/results/count-round';
import type { JobPayloads } from '@/lib/platform/jobs/queue';
import { sendMail } from '@/lib/platform/mail/send-mail';
import { queueSweep, sweep } from './sweep';

/** `abortSignal` fires when the server stops. Any job may run twice after a crash. */
type Handler<Payload> = (payload: Payload, job: { abortSignal: AbortSignal }) => Promise<unknown>;

const handlers: { [Task in keyof JobPayloads]: Handler<JobPayloads[Task]> } = {
  'send-mail': sendMail,
  'count-round': ({ roundId }, { abortSignal }) => countRound(roundId, abortSignal),
  'advance-round': ({ roundId }) => advanceRound(roundId),
  'import-roll': ({ importId }, { abortSignal }) => runRollJob(importId, abortSignal),
  'erase-links': () => eraseLinks(),
  sweep: () => sweep(),
};

export const tasks = handlers as TaskList;

export async function queueWhatIsDue(): Promise<void> {
  await queueDueRounds();
  await queueSweep();
}
