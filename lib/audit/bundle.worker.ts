// Makes a round's bundle away from the thread that serves requests.
import { parentPort, workerData } from 'node:worker_threads';
import type { BoxBudget } from '@/lib/ballots/ballot-box';
import { sealedElection } from '@/lib/ballots/sealed-election';
import { collectGarbageBeforeExit } from '@/lib/collect-garbage';
import { disconnect } from '@/lib/db/pool';
import { makeBundle, type PublishedRound } from './make-bundle';
import { packBundle } from './pack-bundle';

export interface BundleOrder {
  readonly round: PublishedRound;
  readonly budgets: readonly BoxBudget[];
}

const { round, budgets } = workerData as BundleOrder;
const sealed = [];
for (const budget of budgets) {
  sealed.push({ budget, ...(await sealedElection(budget, round.settings.separateTrackers)) });
}
await disconnect();
const zip = packBundle(makeBundle(round, sealed));
parentPort?.postMessage(zip, [zip.buffer]);
collectGarbageBeforeExit();
