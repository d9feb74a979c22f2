import { parentPort } from 'node:worker_threads';
import { collectGarbageBeforeExit } from '@/lib/platform/env/collect-garbage';

/** The worker's end of `runInWorker`. */
export function serveWorkerTask<Task>(answer: (task: Task) => unknown): void {
  parentPort?.once('message', async (task: Task) => {
    parentPort?.postMessage(await answer(task));
    collectGarbageBeforeExit();
  });
}
