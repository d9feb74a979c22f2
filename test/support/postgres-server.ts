// Vitest's global setup for database tests: one server, and a migrated database to clone.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { leaseEmbeddedDatabase } from '@/lib/platform/db/embedded/lease';
import { migrate } from '@/lib/platform/db/migrate';
import { buildCli } from '@/scripts/build-cli.mjs';

export default async function startServer(project) {
  // The count runs in a worker thread, which starts from the built file.
  await buildCli({ types: false });
  const directory = mkdtempSync(join(tmpdir(), 'evenshare-test-'));
  const lease = await leaseEmbeddedDatabase(directory, { disposable: true });
  const stop = async () => {
    await lease.release();
    rmSync(directory, { recursive: true });
  };
  try {
    await migrate(lease.url);
  } catch (error) {
    await stop();
    throw error;
  }
  project.provide('templateUrl', lease.url);
  return stop;
}
