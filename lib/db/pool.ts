import pg from 'pg';
import { config } from '@/lib/config';

// The pages and the job runner are bundled apart but run in one process, so they share a pool.
const shared = globalThis as { evensharePool?: pg.Pool };

/** For the few statements where Prisma's overhead matters, such as casting a ballot. */
export function pool(): pg.Pool {
  if (!shared.evensharePool) {
    const created = new pg.Pool({
      connectionString: config().DATABASE_URL,
      // Prisma reads and writes times as if the session were in UTC.
      options: '-c TimeZone=UTC',
      max: config().EVENSHARE_CONNECTIONS ?? 20,
      connectionTimeoutMillis: 20_000,
    });
    // A lost connection fails the query that uses it; unheard, its event would end the process.
    created.on('error', () => {});
    created.on('connect', (connection) => connection.on('error', () => {}));
    shared.evensharePool = created;
  }
  return shared.evensharePool;
}

export async function disconnect(): Promise<void> {
  const open = shared.evensharePool;
  shared.evensharePool = undefined;
  await open?.end();
}
