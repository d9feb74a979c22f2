import type { TaskList } from 'graphile-worker';
import { eraseLinks } from '@/lib/ballots/erase-links';
import { runRollJob } from '@/lib/imports/roll/roll-job';
import { sendMail } from '@/lib/mail/send-mail';
import { countRound } from '@/lib/results/count-round';
import { advanceRound, queueDueRounds } from '@/lib/rounds/schedule';
import type { JobPayloads } from './queue';
import { queueSweep, sweep } from './sweep';

/** `abortSignal` fires when the server stops. Any job may run twice after a crash. */
type Handler<Payload> = (payload: Payload, job: { abortSignal: AbortSignal }) => Promise<unknown>;

const handlers: { [Task in keyof JobPayloads]: Handler<JobPayloads[Task]> } = {
  'send-mail': sendMail,
  'count-round': ({ roundId }, { abortSignal }) => countRound(roundId, abortSignal),
  'advance-round': ({ roundId }) => advanceRound(roundId),
  'import-roll': ({ importId }, { abortSignal }) => runRollJob(importId, abortSignal),
  'erase-links': eraseLinks,
  sweep: () => sweep(),
};

export const tasks = handlers as TaskList;

export async function queueWhatIsDue(): Promise<void> {
  await queueDueRounds();
  await queueSweep();
}
