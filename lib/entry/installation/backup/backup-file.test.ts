import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { damagedBytes, runs } from '@/test/support/damage';
import { BACKUP_KIND, readBackup, writeText } from './backup-file';

test('lines read back across chunks, and a damaged file is refused or gives the same lines', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'evenshare-backup-file-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'backup');
  async function readAll() {
    const { header, body } = await readBackup(file);
    const read = [JSON.stringify(header)];
    for await (const line of body) read.push(line);
    return read;
  }
  const texts = fc.sample(fc.string({ unit: 'binary' }), runs(20));
  const lines = texts.map((text, at) => JSON.stringify(text.repeat(at % 5 ? 1 : 2000)));
  lines.unshift(JSON.stringify({ kind: BACKUP_KIND, migrations: [], digest: 'sha256' }));
  await writeText(
    file,
    lines.map((line) => `${line}\n`),
  );
  expect(await readAll()).toEqual([...lines, '#end']);

  await fc.assert(
    fc.asyncProperty(damagedBytes(readFileSync(file)), async (bytes) => {
      writeFileSync(file, bytes);
      await readAll().then(
        (read) => expect(read).toEqual([...lines, '#end']),
        (error) => expect(error.message).toContain('damaged or incomplete'),
      );
    }),
    runs(60),
  );
});
