// Makes a round's bundle away from the thread that serves requests.
import { type SealedBallots, sealedElection } from '@/lib/ballots/sealed-election';
import { answerOrder } from '@/lib/jobs/answer-order';
import { makeBundle, type PublishedRound } from './make-bundle';
import { packBundle } from './pack-bundle';

export interface BundleOrder {
  readonly round: PublishedRound;
  readonly budgets: readonly SealedBallots[];
}

answerOrder(({ round, budgets }: BundleOrder) =>
  packBundle(makeBundle(round, budgets.map(sealedElection))),
);
