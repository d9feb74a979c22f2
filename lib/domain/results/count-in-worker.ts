import { setTimeout } from 'node:timers/promises';
import type { SealedBallots } from '@/lib/domain/ballots/sealed-election';
import { runInWorker } from '@/lib/platform/jobs/run-in-worker';
import type { CountAnswer, CountTask } from './count.worker';

const REPORT_EVERY_MS = 250;

/** `undefined` when `keepGoing`, which hears of the progress, has said no. */
export async function countInWorker(
  readBallots: () => Promise<SealedBallots>,
  keepGoing: (progress: number) => Promise<boolean>,
): Promise<CountAnswer | undefined> {
  const progress = new Float32Array(new SharedArrayBuffer(4));
  const giveUp = new AbortController();
  const task = async (): Promise<CountTask> => ({ ballots: await readBallots(), progress });
  const answered = runInWorker<CountTask, CountAnswer>('count', task, giveUp.signal);
  try {
    do {
      const pause = setTimeout(REPORT_EVERY_MS, undefined, { ref: false });
      const answer = await Promise.race([answered, pause]);
      if (answer) return answer;
    } while (await keepGoing(progress[0]));
    return undefined;
  } catch (error) {
    // Unlike a lost connection, this would only happen again.
    if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    return { refusal: 'The server ran out of memory.' };
  } finally {
    giveUp.abort();
  }
}
