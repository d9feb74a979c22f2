// Loads and counts one budget away from the thread that serves requests.
import { parentPort, workerData } from 'node:worker_threads';
import { ballotLines, linesToText } from '@/lib/audit/ballot-lines';
import type { BoxBudget } from '@/lib/ballots/ballot-box';
import { sealedElection } from '@/lib/ballots/sealed-election';
import { collectGarbageBeforeExit } from '@/lib/collect-garbage';
import { CountError, type CountResult } from '@/lib/counting';
import { prepareContest, type Contest } from '@/lib/counting/contest';
import { countContest } from '@/lib/counting/count';
import { disconnect } from '@/lib/db/pool';
import { explainContest } from '@/lib/explain/explain';
import { sha256 } from '@/lib/secrets';

export interface CountOrder {
  readonly budget: BoxBudget;
  readonly separateTrackers: boolean;
  /** One shared cell, from 0 to 1. */
  readonly progress: Float32Array;
}

export interface Counted {
  readonly result: CountResult;
  /** Its explanation, as JSON. */
  readonly report?: string;
  /** For the log, which thereby fixes what the audit bundle must later hold. */
  readonly digests: { readonly ballotsSha256: string; readonly trackersSha256?: string };
}

export type CountAnswer = Counted | { readonly refusal: string };

const digestOf = (lines: readonly string[]): string => sha256(linesToText(lines)).toString('hex');

async function answer({ budget, separateTrackers, progress }: CountOrder): Promise<CountAnswer> {
  const sealed = await sealedElection(budget, separateTrackers).finally(disconnect);
  const digests = {
    ballotsSha256: digestOf(ballotLines(sealed.election, sealed.voterIds)),
    trackersSha256: separateTrackers ? digestOf(sealed.trackers) : undefined,
  };
  try {
    const onProgress = ({ done }: { done: number }): void => void (progress[0] = done);
    const contest = prepareContest(sealed.election, budget.options);
    const result = countContest(contest, { onProgress });
    return { result, report: reportOf(contest, result), digests };
  } catch (error) {
    if (error instanceof CountError) return { refusal: error.message };
    throw error;
  }
}

/** A fault in explaining must not cost the result. The results page tries again, and logs it. */
function reportOf(contest: Contest, result: CountResult): string | undefined {
  try {
    return JSON.stringify(explainContest(contest, result));
  } catch {
    return undefined;
  }
}

parentPort?.postMessage(await answer(workerData as CountOrder));
collectGarbageBeforeExit();
