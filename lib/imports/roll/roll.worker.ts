import { workerData } from 'node:worker_threads';
import { disconnect } from '@/lib/db/client';
import { processRoll } from './process-roll';

await processRoll((workerData as { importId: string }).importId).finally(disconnect);
