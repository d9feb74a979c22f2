// Writes the next migration: the difference between the existing ones and prisma/schema.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { leaseEmbeddedDatabase } from '@/lib/platform/db/embedded/lease';
import { migrate, migrationsDirectory } from '@/lib/platform/db/migrate';
import { diffAgainstSchema } from './schema-diff';

const name = process.argv[2];
if (!name || !/^[a-z0-9_-]+$/.test(name)) {
  console.error('Usage: npm run db:migration -- name_in_lower_case');
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), 'evenshare-migration-'));
const lease = await leaseEmbeddedDatabase(scratch, { disposable: true });
try {
  await migrate(lease.url);
  const sql = await diffAgainstSchema(lease.url);
  const timestamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
  const folder = join(migrationsDirectory(), `${timestamp}_${name}`);
  const file = join(folder, 'migration.sql');
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, sql ?? '');
  if (!sql) console.error('The schema has not changed, so the file is empty: write its SQL.');
  console.log(relative('.', file));
} finally {
  await lease.release();
  rmSync(scratch, { recursive: true });
}
