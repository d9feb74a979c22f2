import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { packageRoot } from '@/lib/installation/package-root';

/** Starts `NAME.worker.ts`, which the build of the command line has bundled. */
export function startWorker(name: string, workerData: object): Worker {
  return new Worker(join(packageRoot(), 'dist', 'workers', `${name}.js`), { workerData });
}
