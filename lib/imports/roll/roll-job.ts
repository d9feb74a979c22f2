import { once } from 'node:events';
import { startWorker } from '@/lib/jobs/start-worker';
import { markFailed } from './process-roll';

const HEAP = { maxOldGenerationSizeMb: 192, maxYoungGenerationSizeMb: 16 };

/** Reads the file off the request thread, in a heap small enough to be collected often. */
export async function runRollJob(importId: string, signal: AbortSignal): Promise<void> {
  const worker = startWorker('roll', { importId }, HEAP);
  try {
    await once(worker, 'exit', { signal });
  } catch (error) {
    await worker.terminate();
    // The server is stopping. The transaction rolls back, and the queue runs the job again.
    if (signal.aborted) throw error;
    // Only its name, because a database error can quote a row of the roll.
    const { name, code } = error as NodeJS.ErrnoException;
    console.error(`The import of a roll failed: ${code ?? name}`);
    await markFailed(importId);
  }
}
