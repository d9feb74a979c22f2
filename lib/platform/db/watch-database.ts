import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { withAwakeTimeout } from '@/lib/platform/env/awake-timeout';
import { config } from '@/lib/platform/env/config';
import { logEvent, logFault } from '@/lib/platform/env/events';
import { dropConnections } from './pool';
import { TimedClient } from './timed-connections';

const ASK_EVERY_MS = 1000;
const PATIENCE_MS = 5000;
const UNREACHABLE = ['ETIMEDOUT', 'EHOSTUNREACH', 'ENETUNREACH'];
const TOO_MANY_CONNECTIONS = '53300';

export interface DatabaseWatch {
  isUp(): boolean;
  stop(): void;
}

/** Keeps asking on a connection of its own, so that a busy pool is not taken for an outage. */
export function watchDatabase(): DatabaseWatch {
  const stopping = new AbortController();
  let isUp = true;

  function answered(): void {
    if (!isUp) logEvent({ level: 'info', event: 'database.up' });
    isUp = true;
  }

  /** Only a new connection that gets no answer is an outage; an old one can be lost for less. */
  async function watchOneConnection(): Promise<void> {
    const client = new TimedClient({ connectionString: config().DATABASE_URL }, PATIENCE_MS).on(
      'error',
      () => {},
    );
    let reached: 'nothing' | 'server' | 'answer' = 'nothing';
    try {
      await client.connect();
      reached = 'server';
      while (!stopping.signal.aborted) {
        await withAwakeTimeout(PATIENCE_MS, () => client.query('SELECT 1'));
        reached = 'answer';
        answered();
        await nextTurn(client);
      }
    } catch (error) {
      if (reached === 'answer' || stopping.signal.aborted) return;
      if ((error as pg.DatabaseError).code !== TOO_MANY_CONNECTIONS) {
        if (isUp) logFault('database.down', error);
        isUp = false;
        // Queries sent to a machine that has vanished would hold the whole pool for many minutes.
        if (reached === 'nothing' && hasVanished(error as Error)) dropConnections();
      }
      await sleep(ASK_EVERY_MS / 2, undefined, { ref: false });
    } finally {
      void client.end();
    }
  }

  void (async () => {
    while (!stopping.signal.aborted) await watchOneConnection();
  })();
  return { isUp: () => isUp, stop: () => stopping.abort() };
}

/** A server or pooler that refuses in words is still there, and must keep its transactions. */
function hasVanished({ code = '' }: NodeJS.ErrnoException): boolean {
  return UNREACHABLE.includes(code);
}

/** Comes early if the connection is lost. */
async function nextTurn(client: pg.Client): Promise<void> {
  await once(client, 'end', { signal: AbortSignal.timeout(ASK_EVERY_MS) }).catch(() => {});
}
