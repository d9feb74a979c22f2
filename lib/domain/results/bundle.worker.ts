// Makes a round's bundle away from the thread that serves requests.
import { type SealedBallots, sealedElection } from '@/lib/domain/ballots/sealed-election';
import { packBundle } from '@/lib/platform/env/pack-bundle';
import { serveWorkerTask } from '@/lib/platform/jobs/serve-worker-task';
import { makeBundle, type PublishedRound } from './make-bundle';

export interface BundleTask {
  readonly round: PublishedRound;
  readonly budgets: readonly SealedBallots[];
}

serveWorkerTask(({ round, budgets }: BundleTask) =>
  packBundle(makeBundle(round, budgets.map(sealedElection))),
);
