import { accessSync, constants, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { clusterPath } from '@/lib/platform/db/embedded/cluster';

const ADDRESS_FILE = 'address';

/** `--data`, or EVENSHARE_DATA, or `.data` in the current directory. The demo keeps apart. */
export function chooseDataDirectory({ data, demo }: { data?: string; demo?: boolean }): string {
  if (data) return resolve(data);
  return resolve(process.env.EVENSHARE_DATA || '.data', demo ? 'demo' : '');
}

export const secretFile = (directory: string): string => join(directory, 'secret');

export const hasDatabase = (directory: string): boolean => existsSync(clusterPath(directory));

/** A mistyped directory must not end in a reassuring backup, or check, of nothing. */
export function requireInstallation(options: { data?: string }): void {
  const directory = chooseDataDirectory(options);
  if (!process.env.DATABASE_URL && !hasDatabase(directory)) {
    throw new Error(
      `There is no installation in ${directory}. Name one with --data, or start one with "evenshare serve".`,
    );
  }
}

export function ensureDataDirectory(directory: string): void {
  try {
    // Others may pass through but not list: under root, PostgreSQL runs as another user.
    mkdirSync(directory, { recursive: true, mode: 0o711 });
    accessSync(directory, constants.W_OK);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    throw new Error(
      `Cannot keep data in ${directory} (${code}). Choose another with --data or EVENSHARE_DATA.`,
      {
        cause,
      },
    );
  }
}

/** Where the server last ran, so that commands print links that work. */
export function lastAddress(directory: string): string | undefined {
  const file = join(directory, ADDRESS_FILE);
  return (existsSync(file) && readFileSync(file, 'utf8').trim()) || undefined;
}

export function rememberAddress(directory: string, address: string): void {
  // With the database and the secret both given, there is no directory.
  if (existsSync(directory)) writeFileSync(join(directory, ADDRESS_FILE), `${address}\n`);
}
