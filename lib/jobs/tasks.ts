import type { TaskList } from 'graphile-worker';
import { runRollJob } from '@/lib/imports/roll/roll-job';
import { sendMail } from '@/lib/mail/send-mail';
import { countRound } from '@/lib/results/count-round';
import type { JobPayloads } from './queue';

const handlers: { [Task in keyof JobPayloads]: (payload: JobPayloads[Task]) => Promise<unknown> } =
  {
    'send-mail': sendMail,
    'count-round': ({ roundId }) => countRound(roundId),
    'import-roll': ({ importId }) => runRollJob(importId),
  };

export const tasks = handlers as TaskList;
