import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { PrismaClient } from './generated/client';
import { pool } from './pool';

export { disconnect, pool } from './pool';

let client: { pool: pg.Pool; prisma: PrismaClient } | undefined;

export function db(): PrismaClient {
  if (client?.pool !== pool()) {
    // The adapter tests `instanceof`, and the pool may come from another bundle's copy of pg.
    const recognisable = new Proxy(pool(), { getPrototypeOf: () => pg.Pool.prototype });
    client = { pool: pool(), prisma: new PrismaClient({ adapter: new PrismaPg(recognisable) }) };
  }
  return client.prisma;
}
