import { parentPort } from 'node:worker_threads';
import { collectGarbageBeforeExit } from '@/lib/collect-garbage';

/** The worker's end of `askWorker`. */
export function answerOrder<Order>(answer: (order: Order) => unknown): void {
  parentPort?.once('message', async (order: Order) => {
    parentPort?.postMessage(await answer(order));
    collectGarbageBeforeExit();
  });
}
