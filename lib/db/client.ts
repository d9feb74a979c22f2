import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { config } from '@/lib/config';
import { PrismaClient } from './generated/client';

// The pages and the job runner are bundled apart but run in one process, so they share a pool.
const shared = globalThis as { evensharePool?: pg.Pool };
let client: { pool: pg.Pool; prisma: PrismaClient } | undefined;

/** For the few statements where Prisma's overhead matters, such as casting a ballot. */
export function pool(): pg.Pool {
  if (!shared.evensharePool) {
    const created = new pg.Pool({
      connectionString: config().DATABASE_URL,
      // Prisma reads and writes times as if the session were in UTC.
      options: '-c TimeZone=UTC',
      max: 20,
      connectionTimeoutMillis: 20_000,
    });
    // A lost connection fails the query that uses it; unheard, its event would end the process.
    created.on('error', () => {});
    created.on('connect', (connection) => connection.on('error', () => {}));
    shared.evensharePool = created;
  }
  return shared.evensharePool;
}

export function db(): PrismaClient {
  if (client?.pool !== pool()) {
    // The adapter tests `instanceof`, and the pool may come from another bundle's copy of pg.
    const recognisable = new Proxy(pool(), { getPrototypeOf: () => pg.Pool.prototype });
    client = { pool: pool(), prisma: new PrismaClient({ adapter: new PrismaPg(recognisable) }) };
  }
  return client.prisma;
}

export async function disconnect(): Promise<void> {
  const open = shared.evensharePool;
  shared.evensharePool = undefined;
  await open?.end();
}
