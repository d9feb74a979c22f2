// Explains a stored result again, away from the thread that serves requests.
import { parentPort, workerData } from 'node:worker_threads';
import type { BoxBudget } from '@/lib/ballots/ballot-box';
import { sealedElection } from '@/lib/ballots/sealed-election';
import type { CountResult } from '@/lib/counting/result';
import { disconnect } from '@/lib/db/pool';
import { explain } from '@/lib/explain/explain';

export interface ReportOrder {
  readonly budget: BoxBudget;
  readonly result: CountResult;
}

const { budget, result } = workerData as ReportOrder;
const { election } = await sealedElection(budget).finally(disconnect);
parentPort?.postMessage(JSON.stringify(explain(election, result)));
