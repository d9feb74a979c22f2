import { join } from 'node:path';
import { type ResourceLimits, Worker } from 'node:worker_threads';
import { packageRoot } from '@/lib/installation/package-root';

/** Starts `NAME.worker.ts`, which the build of the command line has bundled. */
export function startWorker(
  name: string,
  workerData: object,
  resourceLimits?: ResourceLimits,
): Worker {
  const file = join(/* turbopackIgnore: true */ packageRoot(), 'dist', 'workers', `${name}.js`);
  // Next.js's bundler rewrites every `new Worker` that it sees, and cannot follow this path.
  return Reflect.construct(Worker, [file, { workerData, resourceLimits }]);
}
