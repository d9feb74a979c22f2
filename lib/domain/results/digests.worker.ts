// Hashes sealed ballots away from the thread that serves requests.
import { type SealedBallots, sealedElection } from '@/lib/domain/ballots/sealed-election';
import { serveWorkerTask } from '@/lib/platform/jobs/serve-worker-task';
import { digestsOf } from './digests';

serveWorkerTask((ballots: SealedBallots) =>
  digestsOf(sealedElection(ballots), ballots.separateTrackers),
);
