import pg from 'pg';
import { config } from '@/lib/config';

// The pages and the job runner are bundled apart but run in one process, so they share a pool.
const shared = globalThis as { evensharePool?: pg.Pool; evenshareConnections?: Set<pg.PoolClient> };
const connections = (shared.evenshareConnections ??= new Set());

/** For the few statements where Prisma's overhead matters, such as casting a ballot. */
export function pool(): pg.Pool {
  if (!shared.evensharePool) {
    const created = new pg.Pool({
      connectionString: config().DATABASE_URL,
      // Prisma reads and writes times as if the session were in UTC.
      options: '-c TimeZone=UTC',
      max: config().EVENSHARE_CONNECTIONS ?? 20,
      connectionTimeoutMillis: 20_000,
      // Finds out when a standby has taken over the address of the server that a query waits for.
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
    });
    // A lost connection fails the query that uses it; unheard, its event would end the process.
    created.on('error', () => {});
    created.on('connect', (connection) => connections.add(connection.on('error', () => {})));
    created.on('remove', (connection) => connections.delete(connection));
    shared.evensharePool = created;
  }
  return shared.evensharePool;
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
