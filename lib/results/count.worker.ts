// Loads and counts one budget away from the thread that serves requests.
import { parentPort, workerData } from 'node:worker_threads';
import type { BoxBudget } from '@/lib/ballots/ballot-box';
import { sealedElection } from '@/lib/ballots/sealed-election';
import { count, CountError, type CountResult } from '@/lib/counting';
import { disconnect } from '@/lib/db/client';

export interface CountOrder {
  readonly budget: BoxBudget;
  /** One shared cell, from 0 to 1. */
  readonly progress: Float32Array;
}

export type CountAnswer = { readonly result: CountResult } | { readonly refusal: string };

async function answer({ budget, progress }: CountOrder): Promise<CountAnswer> {
  const { election } = await sealedElection(budget).finally(disconnect);
  try {
    const onProgress = ({ done }: { done: number }): void => void (progress[0] = done);
    return { result: count(election, budget.options, { onProgress }) };
  } catch (error) {
    if (error instanceof CountError) return { refusal: error.message };
    throw error;
  }
}

parentPort?.postMessage(await answer(workerData as CountOrder));
