import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { BoxBudget } from '@/lib/ballots/ballot-box';
import { packageRoot } from '@/lib/installation/package-root';
import type { CountAnswer, CountOrder } from './count.worker';

const REPORT_EVERY_MS = 250;

/** `undefined` when `keepGoing`, which hears of the progress, has said no. */
export async function countInWorker(
  budget: BoxBudget,
  keepGoing: (progress: number) => Promise<boolean>,
): Promise<CountAnswer | undefined> {
  const order: CountOrder = { budget, progress: new Float32Array(new SharedArrayBuffer(4)) };
  const worker = new Worker(join(packageRoot(), 'dist', 'workers', 'count.js'), {
    workerData: order,
  });
  const answered = once(worker, 'message') as Promise<[CountAnswer]>;
  try {
    do {
      const message = await Promise.race([answered, setTimeout(REPORT_EVERY_MS)]);
      if (message) return message[0];
    } while (await keepGoing(order.progress[0]));
    return undefined;
  } finally {
    await worker.terminate();
  }
}
