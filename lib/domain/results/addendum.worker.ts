// Counts what freed money funds, away from the thread that serves requests.
import { CountError } from '@/lib/core/counting/errors';
import { refill, type Refill, type Reopened } from '@/lib/core/election/refill';
import { type SealedBallots, sealedElection } from '@/lib/domain/ballots/sealed-election';
import { serveWorkerTask } from '@/lib/platform/jobs/serve-worker-task';

export interface RefillTask {
  readonly ballots: SealedBallots;
  readonly reopened: Reopened;
}

export type RefillAnswer = Refill | { readonly refusal: string };

serveWorkerTask(({ ballots, reopened }: RefillTask): RefillAnswer => {
  try {
    return refill(sealedElection(ballots).election, reopened);
  } catch (error) {
    if (error instanceof CountError) return { refusal: error.message };
    throw error;
  }
});
