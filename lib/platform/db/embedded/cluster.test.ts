import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { locateBinaries } from './binaries';
import { createCluster } from './cluster';

vi.mock('./binaries', { spy: true });

test.runIf(process.platform === 'linux')('a system without glibc is told what to do', async () => {
  const directory = mkdtempSync(join(tmpdir(), 'evenshare-musl-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  chmodSync(directory, 0o755);
  // The real program, whose loader is as absent as it is beside musl.
  const initdb = readFileSync(join(locateBinaries(directory), 'initdb'), 'latin1');
  const withoutLoader = initdb.replace('/ld-linux', '/no-linux');
  writeFileSync(join(directory, 'initdb'), withoutLoader, { encoding: 'latin1', mode: 0o755 });
  vi.mocked(locateBinaries).mockReturnValue(directory);
  await expect(createCluster({ directory, password: 'x', disposable: true })).rejects.toThrow(
    /needs glibc.*Set DATABASE_URL/,
  );
});
