import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { packageRoot } from '@/lib/installation/package-root';

/** Where the build of the command line has bundled `NAME.worker.ts`. */
export function workerFile(name: string): string {
  return join(/* turbopackIgnore: true */ packageRoot(), 'dist', 'workers', `${name}.js`);
}

/** Has a new thread answer one order. The thread loads while the order is being fetched. */
export async function askWorker<Order, Answer>(
  name: string,
  fetchOrder: () => Promise<Order>,
  signal?: AbortSignal,
): Promise<Answer> {
  // Next.js's bundler rewrites every `new Worker` that it sees, and cannot follow this path.
  const worker: Worker = Reflect.construct(Worker, [workerFile(name)]);
  try {
    const [[answer]] = await Promise.all([
      once(worker, 'message', { signal }),
      fetchOrder().then((order) => worker.postMessage(order)),
    ]);
    return answer;
  } catch (error) {
    void worker.on('error', () => {}).terminate();
    throw error;
  }
}
