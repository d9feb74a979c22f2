import { setTimeout as sleep } from 'node:timers/promises';
import { checkServer } from '@/lib/platform/db/check-server';
import { type Lease, leaseEmbeddedDatabase } from '@/lib/platform/db/embedded/lease';
import { setEmbeddedIn } from '@/lib/platform/db/embedded/location';
import { migrate } from '@/lib/platform/db/migrate';
import { disconnect } from '@/lib/platform/db/pool';
import { checkGivenSettings, config } from '@/lib/platform/env/config';
import { readOrCreateSecret } from '@/lib/platform/env/secret-file';
import { ensureDataDirectory, hasDatabase, lastAddress, secretFile } from './data-directory';

export const DEFAULT_PORT = 3000;

type Installation = {
  /** Absent when DATABASE_URL names an external server. */
  embedded?: Lease;
  close(): Promise<void>;
};

/** Fills in the settings that the environment leaves out, reaches the database and migrates it. */
export async function openInstallation(directory: string): Promise<Installation> {
  checkGivenSettings();
  const { env } = process;
  if (!env.DATABASE_URL || !env.EVENSHARE_SECRET) ensureDataDirectory(directory);
  env.EVENSHARE_SECRET ||= readOrCreateSecret(secretFile(directory));
  env.EVENSHARE_URL ||= lastAddress(directory) ?? `http://localhost:${DEFAULT_PORT}`;

  let embedded: Lease | undefined;
  if (!env.DATABASE_URL) {
    if (!hasDatabase(directory)) console.error(`Creating a database in ${directory}`);
    embedded = await leaseEmbeddedDatabase(directory);
    env.DATABASE_URL = embedded.url;
    setEmbeddedIn(directory);
  }
  const close = async () => {
    // Work that outlasts a stop loses its connection, and PostgreSQL rolls it back.
    await Promise.race([disconnect(), sleep(3000, undefined, { ref: false })]);
    await embedded?.release();
  };
  try {
    const { DATABASE_URL } = config();
    if (!embedded) await checkServer();
    await migrate(DATABASE_URL);
  } catch (error) {
    await close();
    throw error;
  }
  return { embedded, close };
}
