import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { TimedClient } from '@/lib/platform/db/timed-connections';
import { logEvent } from '@/lib/platform/env/events';
import { findFreePort, isPortFree } from '@/lib/platform/env/ports';
import { readOrCreateSecret } from '@/lib/platform/env/secret-file';
import { askClusterToStop, type Cluster, createCluster, startCluster, SUPERUSER } from './cluster';
import { findPostmaster, lastPort } from './postmaster';

// Every process that uses the embedded server holds this advisory lock in shared mode, so a crash
// releases it. Whoever can take it exclusively is the last to leave, and stops the server.
const IN_USE = 1;
const SERVING = 2;
const DATABASE = 'evenshare';
const MAX_FAILURES = 8;
// Ten minutes, counted in looks rather than by the clock, which runs on while a machine sleeps.
const LOOK_EVERY_MS = 25;
const MAX_LOOKS = 24_000;

export type Lease = {
  url: string;
  /** False if another process already serves pages from this data directory. */
  claimServing(): Promise<boolean>;
  release(): Promise<void>;
};

/** Keeps the embedded PostgreSQL of a directory running, even after a crash, until released. */
export async function leaseEmbeddedDatabase(
  directory: string,
  { disposable = false } = {},
): Promise<Lease> {
  const password = readOrCreateSecret(join(directory, 'database-password'));
  const cluster = { directory, password, disposable };
  await createCluster(cluster);

  let holder = await attach(cluster);
  const { port } = holder;
  let serving = false;
  let released = false;
  let recovery = Promise.resolve();

  const watch = () => holder.once('end', () => (recovery = recover()));
  async function recover(): Promise<void> {
    while (!released) {
      try {
        holder = await attach(cluster, port);
        if (serving) await ask(holder, `pg_try_advisory_lock(${SERVING})`);
        watch();
        return;
      } catch (error) {
        const facts = { reason: (error as Error).message };
        logEvent({ level: 'error', event: 'database.restart-failed', facts });
        await sleep(2000);
      }
    }
  }
  watch();

  return {
    url: connectionUrl(cluster, port, DATABASE),
    claimServing: async () => (serving = await ask(holder, `pg_try_advisory_lock(${SERVING})`)),
    async release() {
      if (released) return;
      released = true;
      await recovery;
      const isLast = await ask(holder, `pg_advisory_unlock_shared(${IN_USE})`)
        .then(() => ask(holder, `pg_try_advisory_lock(${IN_USE})`))
        .catch(() => false);
      if (isLast) await stop(cluster);
      await holder.end();
    },
  };
}

/** Joins the running server or starts one, while other processes may be doing either or stopping it. */
async function attach(cluster: Cluster, requiredPort?: number): Promise<pg.Client> {
  for (let failures = 0, looks = 0; looks < MAX_LOOKS; looks++) {
    try {
      const postmaster = findPostmaster(cluster.directory);
      if (!postmaster) await startCluster(cluster, requiredPort ?? (await choosePort(cluster)));
      else if (!postmaster.ready) await sleep(LOOK_EVERY_MS);
      else {
        const client = await hold(cluster, postmaster.port);
        if (client) return client;
        await sleep(LOOK_EVERY_MS);
      }
    } catch (error) {
      if (++failures === MAX_FAILURES) throw error;
      await sleep(100 * failures);
    }
  }
  throw new Error(`PostgreSQL in ${cluster.directory} did not become ready.`);
}

async function stop(cluster: Cluster): Promise<void> {
  const running = () => findPostmaster(cluster.directory)?.pid;
  const pid = running();
  if (!pid) return;
  await askClusterToStop(cluster);
  for (let looks = 0; running() === pid; looks++) {
    if (looks === MAX_LOOKS) throw new Error(`PostgreSQL in ${cluster.directory} did not stop.`);
    await sleep(LOOK_EVERY_MS);
  }
}

async function hold(cluster: Cluster, port: number): Promise<pg.Client | undefined> {
  const client = new TimedClient({
    connectionString: connectionUrl(cluster, port, 'postgres'),
    ssl: false,
  });
  client.on('error', () => {}); // The 'end' that follows is what matters.
  let held = false;
  try {
    await client.connect();
    // A server that is stopping can grant the lock just before it drops the connection.
    const granted = await ask(client, `pg_try_advisory_lock_shared(${IN_USE})`);
    if (!granted || !findPostmaster(cluster.directory)?.ready) return undefined;
    if (!(await ask(client, `EXISTS (SELECT FROM pg_database WHERE datname = '${DATABASE}')`))) {
      await client.query(`CREATE DATABASE ${DATABASE}`);
    }
    held = true;
    return client;
  } finally {
    if (!held) await client.end();
  }
}

/** The same port every time if possible, since running processes keep the URL across a crash. */
async function choosePort({ directory }: Cluster): Promise<number> {
  const port = lastPort(directory);
  return port && (await isPortFree(port)) ? port : findFreePort();
}

async function ask(client: pg.Client, condition: string): Promise<boolean> {
  return (await client.query(`SELECT ${condition} AS answer`)).rows[0].answer;
}

function connectionUrl({ password }: Cluster, port: number, database: string): string {
  return `postgresql://${SUPERUSER}:${password}@127.0.0.1:${port}/${database}`;
}
