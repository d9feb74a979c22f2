import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { secretCheck } from '@/lib/platform/env/secrets';
import type { BackupHeader } from './backup-file';

/** Never inside the backup: together, the two link voters to the ballots of an open round. */
export const secretCopyOf = (backup: string): string => `${backup}.secret`;

export function writeSecret(file: string, secret: string): void {
  const draft = `${file}.part`;
  rmSync(draft, { force: true });
  writeFileSync(draft, `${secret}\n`, { mode: 0o600, flush: true });
  renameSync(draft, file);
}

export function readSecretFor(header: BackupHeader, file: string): string | undefined {
  const secret = existsSync(file) ? readFileSync(file, 'utf8').trim() : undefined;
  return secret && secretCheck(secret) === header.secretCheck ? secret : undefined;
}
