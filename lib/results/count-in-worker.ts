import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { startWorker } from '@/lib/jobs/start-worker';
import type { CountAnswer, CountOrder } from './count.worker';

const REPORT_EVERY_MS = 250;

/** `undefined` when `keepGoing`, which hears of the progress, has said no. */
export async function countInWorker(
  order: Omit<CountOrder, 'progress'>,
  keepGoing: (progress: number) => Promise<boolean>,
): Promise<CountAnswer | undefined> {
  const progress = new Float32Array(new SharedArrayBuffer(4));
  const worker = startWorker('count', { ...order, progress });
  const answered = once(worker, 'message') as Promise<[CountAnswer]>;
  try {
    do {
      const pause = setTimeout(REPORT_EVERY_MS, undefined, { ref: false });
      const message = await Promise.race([answered, pause]);
      if (message) return message[0];
    } while (await keepGoing(progress[0]));
    void worker.terminate();
    return undefined;
  } catch (error) {
    void worker.terminate();
    // Unlike a lost connection, this would only happen again.
    if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    return { refusal: 'The server ran out of memory.' };
  }
}
