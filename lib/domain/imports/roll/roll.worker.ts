import { disconnect } from '@/lib/platform/db/client';
import { logFault } from '@/lib/platform/env/events';
import { processRoll } from './process-roll';

try {
  await processRoll(process.argv[2]);
} catch (error) {
  // This process shares the server's standard error.
  (await import('@/lib/platform/env/server-log')).startServerLog();
  logFault('roll-import.failed', error);
  process.exitCode = 1;
} finally {
  await disconnect();
}
