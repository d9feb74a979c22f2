// Explains a stored result again, away from the thread that serves requests.
import { type SealedBallots, sealedElection } from '@/lib/ballots/sealed-election';
import type { CountResult } from '@/lib/counting/result';
import { explain } from '@/lib/explain/explain';
import { answerOrder } from '@/lib/jobs/answer-order';

export interface ReportOrder {
  readonly ballots: SealedBallots;
  readonly result: CountResult;
}

answerOrder(({ ballots, result }: ReportOrder) =>
  JSON.stringify(explain(sealedElection(ballots).election, result)),
);
