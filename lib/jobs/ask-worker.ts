import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { packageRoot } from '@/lib/installation/package-root';

/** Where the build of the command line has bundled `NAME.worker.ts`. */
export function workerFile(name: string): string {
  return join(/* turbopackIgnore: true */ packageRoot(), 'dist', 'workers', `${name}.js`);
}

// Workers make many short-lived objects for each ballot, and the default makes them collect often.
const resourceLimits = { maxYoungGenerationSizeMb: 192 };

export function startWorker(name: string, workerData: object): Worker {
  // Next.js's bundler rewrites every `new Worker` that it sees, and cannot follow this path.
  return Reflect.construct(Worker, [workerFile(name), { workerData, resourceLimits }]);
}
