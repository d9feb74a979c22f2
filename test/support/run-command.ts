import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { main } from '@/lib/entry/cli/main';

/** Runs a command in this process. A word that is a key of `files` becomes a file of that text. */
export async function runCommand(line, files) {
  const folder = mkdtempSync(join(tmpdir(), 'evenshare-command-'));
  const args = line.split(' ').map((word) => {
    if (!Object.hasOwn(files, word)) return word;
    writeFileSync(join(folder, word), files[word]);
    return join(folder, word);
  });
  const printed = { out: '', err: '' };
  const into = (key) => (chunk) => Boolean((printed[key] += chunk));
  vi.spyOn(process.stdout, 'write').mockImplementation(into('out'));
  vi.spyOn(process.stdout, 'on').mockReturnThis();
  vi.spyOn(process.stderr, 'write').mockImplementation(into('err'));
  vi.spyOn(console, 'error').mockImplementation((...words) => into('err')(words.join(' ')));
  try {
    return { status: await main(args), ...printed };
  } finally {
    process.exitCode = undefined;
    vi.restoreAllMocks();
    rmSync(folder, { recursive: true });
  }
}
