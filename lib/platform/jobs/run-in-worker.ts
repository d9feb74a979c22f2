import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { packageRoot } from '@/lib/platform/env/package-root';

/** Where the build of the command line has bundled `NAME.worker.ts`. */
export function workerFile(name: string): string {
  return join(/* turbopackIgnore: true */ packageRoot(), 'dist', 'workers', `${name}.js`);
}

/** Has a new thread answer one task. The thread loads while the task is being fetched. */
export async function runInWorker<Task, Answer>(
  name: string,
  fetchTask: () => Promise<Task>,
  signal?: AbortSignal,
): Promise<Answer> {
  // Next.js's bundler rewrites every `new Worker` that it sees, and cannot follow this path.
  const worker: Worker = Reflect.construct(Worker, [workerFile(name)]);
  try {
    const [[answer]] = await Promise.all([
      once(worker, 'message', { signal }),
      fetchTask().then((task) => worker.postMessage(task)),
    ]);
    return answer;
  } catch (error) {
    void worker.on('error', () => {}).terminate();
    throw error;
  }
}
