// Explains a stored result again, away from the thread that serves requests.
import type { CountResult } from '@/lib/core/counting/result';
import { explain } from '@/lib/core/explain/explain';
import { type SealedBallots, sealedElection } from '@/lib/domain/ballots/sealed-election';
import { serveWorkerTask } from '@/lib/platform/jobs/serve-worker-task';

export interface ReportTask {
  readonly ballots: SealedBallots;
  readonly result: CountResult;
}

serveWorkerTask(({ ballots, result }: ReportTask) =>
  JSON.stringify(explain(sealedElection(ballots).election, result)),
);
