import type pg from 'pg';
import { config } from '@/lib/platform/env/config';
import { applySettings } from './session-settings';
import { TimedPool } from './timed-connections';

// The pages and the job runner are bundled apart but run in one process, so they share a pool.
const shared = globalThis as { evensharePool?: pg.Pool; evenshareConnections?: Set<pg.Client> };
const connections = (shared.evenshareConnections ??= new Set());

/** For the few statements where Prisma's overhead matters, such as casting a ballot. */
export function pool(): pg.Pool {
  return (shared.evensharePool ??= createPool({ max: config().EVENSHARE_CONNECTIONS ?? 20 }));
}

export function createPool(settings: pg.PoolConfig): pg.Pool {
  return (
    new TimedPool({
      connectionString: settings.connectionString ?? config().DATABASE_URL,
      // Finds out when a standby has taken over the address of the server that a query waits for.
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
      onConnect: (connection) => prepare(connection as pg.Client),
      ...settings,
    })
      // The job queue warns of a pool that lacks either listener.
      .on('connect', () => {})
      .on('error', () => {})
  );
}

async function prepare(connection: pg.Client): Promise<void> {
  // A lost connection fails the query that uses it; unheard, its event would end the process.
  connection.on('error', () => {}).once('end', () => connections.delete(connection));
  connections.add(connection);
  await connection.query(applySettings('session'));
}

/** Fails every query under way. The pool makes new connections as they are needed. */
export function dropConnections(): void {
  for (const { connection } of connections) connection.stream.destroy();
}

export async function disconnect(): Promise<void> {
  const open = shared.evensharePool;
  shared.evensharePool = undefined;
  await open?.end();
}
