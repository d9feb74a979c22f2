import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { isReachable } from './account';

/** That of the copy from npm. Builds of one major version open each other's files. */
export const MAJOR_VERSION = 18;

// Debian keeps the server's programs off the PATH.
const usualFolders = (): string[] => [
  `/usr/lib/postgresql/${MAJOR_VERSION}/bin`,
  ...(process.env.PATH ?? '').split(delimiter).filter(isAbsolute),
];

/** The programs of a PostgreSQL that the system has, and keeps up to date, if one will do. */
export function installedBinaries(folders = usualFolders()): string | undefined {
  for (const folder of folders) {
    const pgConfig = join(folder, 'pg_config');
    if (!existsSync(pgConfig)) continue;
    const { stdout } = spawnSync(pgConfig, ['--version', '--bindir', '--sharedir']);
    const [version, bin, share] = String(stdout).split('\n');
    if (!version.startsWith(`PostgreSQL ${MAJOR_VERSION}.`) || !share) continue;
    // Some systems package the client, the server and the extensions apart.
    const programs = ['initdb', 'pg_ctl', 'postgres'].map((name) => join(bin, name));
    const files = [...programs, join(share, 'extension', 'pg_trgm.control')];
    if (files.every(existsSync) && programs.every(isReachable)) return bin;
  }
  return undefined;
}
