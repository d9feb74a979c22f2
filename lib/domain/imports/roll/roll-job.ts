import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { workerFile } from '@/lib/platform/jobs/run-in-worker';
import { markFailed } from './process-roll';

// Optimising Prisma's WebAssembly alone would take 100 MB, for a handful of queries.
const LITTLE_MEMORY = ['--max-old-space-size=192', '--max-semi-space-size=8', '--liftoff-only'];

/** In a process of its own, so that no file can take the memory that the voters' server needs. */
export async function runRollJob(importId: string, signal: AbortSignal): Promise<void> {
  const child = spawn(process.execPath, [...LITTLE_MEMORY, workerFile('roll'), importId], {
    stdio: ['ignore', 'ignore', 'inherit'],
    signal,
  });
  const [status, endedBy] = await once(child, 'exit');
  // The server is stopping. The transaction rolls back, and the queue runs the job again.
  if (['SIGINT', 'SIGTERM'].includes(endedBy)) throw new Error('The import was interrupted.');
  if (status !== 0) await markFailed(importId);
}
