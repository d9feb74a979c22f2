import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { config } from '@/lib/config';
import { disconnect } from '@/lib/db/client';
import { clusterPath } from '@/lib/db/embedded/cluster';
import { type Lease, leaseEmbeddedDatabase } from '@/lib/db/embedded/lease';
import { migrate } from '@/lib/db/migrate';
import { ensureDataDirectory, lastAddress } from './data-directory';
import { readOrCreateSecret } from './secret-file';

export const DEFAULT_PORT = 3000;

export type Installation = {
  /** Absent when DATABASE_URL names an external server. */
  embedded?: Lease;
  close(): Promise<void>;
};

/** Fills in the settings that the environment leaves out, reaches the database and migrates it. */
export async function openInstallation(directory: string): Promise<Installation> {
  const { env } = process;
  if (!env.DATABASE_URL || !env.EVENSHARE_SECRET) ensureDataDirectory(directory);
  env.EVENSHARE_SECRET ||= readOrCreateSecret(join(directory, 'secret'));
  env.EVENSHARE_URL ||= lastAddress(directory) ?? `http://localhost:${DEFAULT_PORT}`;

  let embedded: Lease | undefined;
  if (!env.DATABASE_URL) {
    if (!existsSync(clusterPath(directory))) console.error(`Creating a database in ${directory}`);
    embedded = await leaseEmbeddedDatabase(directory);
    env.DATABASE_URL = embedded.url;
  }
  const close = async () => {
    await disconnect();
    await embedded?.release();
  };
  try {
    await migrate(config().DATABASE_URL);
  } catch (error) {
    await close();
    throw error;
  }
  return { embedded, close };
}
