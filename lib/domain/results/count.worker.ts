// Counts one budget away from the thread that serves requests.
import { prepareElection, type PreparedElection } from '@/lib/core/counting/prepared-election';
import { countPrepared } from '@/lib/core/counting/count';
import { CountError } from '@/lib/core/counting/errors';
import type { CountResult } from '@/lib/core/counting/result';
import { withFallback } from '@/lib/core/election/fallback';
import { explainPrepared } from '@/lib/core/explain/explain';
import { type SealedBallots, sealedElection } from '@/lib/domain/ballots/sealed-election';
import { serveWorkerTask } from '@/lib/platform/jobs/serve-worker-task';
import { type Digests, digestsOf } from './digests';

export interface CountTask {
  readonly ballots: SealedBallots;
  /** One shared cell, from 0 to 1. */
  readonly progress: Float32Array;
}

export interface Counted {
  readonly result: CountResult;
  /** Its explanation, as JSON. */
  readonly report?: string;
  readonly digests: Digests;
}

/** A refusal has digests if it is the rule's own, which any machine would repeat. */
export type CountAnswer = Counted | { readonly refusal: string; readonly digests?: Digests };

function count({ ballots, progress }: CountTask): CountAnswer {
  const sealed = sealedElection(ballots);
  const digests = digestsOf(sealed, ballots.separateTrackers);
  try {
    const onProgress = ({ done }: { done: number }): void => void (progress[0] = done);
    return withFallback(sealed.budget, (options) => {
      const prepared = prepareElection(sealed.election, options);
      const result = countPrepared(prepared, { onProgress });
      return { result, report: reportOf(prepared, result), digests };
    });
  } catch (error) {
    if (error instanceof CountError) return { refusal: error.message, digests };
    throw error;
  }
}

/** A fault in explaining must not cost the result. The results page tries again, and logs it. */
function reportOf(prepared: PreparedElection, result: CountResult): string | undefined {
  try {
    return JSON.stringify(explainPrepared(prepared, result));
  } catch {
    return undefined;
  }
}

serveWorkerTask(count);
