import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { clusterPath } from './cluster';

export type Postmaster = { pid: number; port: number; ready: boolean };

/** The PostgreSQL server that runs on a data directory, if any. Clears a crashed one's lock. */
export function findPostmaster(directory: string): Postmaster | undefined {
  const file = join(clusterPath(directory), 'postmaster.pid');
  const lock = readIfPresent(file);
  if (!lock) return undefined;
  const [pid, , , port, , , , status] = lock.split('\n');
  if (isPostgres(Number(pid))) {
    return { pid: Number(pid), port: Number(port), ready: status?.trim() === 'ready' };
  }
  // PostgreSQL would take a zombie, or a reused process id, for a running server.
  if (readIfPresent(file) === lock) rmSync(file, { force: true });
  return undefined;
}

export function lastPort(directory: string): number | undefined {
  const commandLine = readIfPresent(join(clusterPath(directory), 'postmaster.opts'));
  return Number(commandLine?.match(/"-p" "(\d+)"/)?.[1]) || undefined;
}

function isPostgres(pid: number): boolean {
  try {
    process.kill(pid, 0);
  } catch {
    return false;
  }
  if (process.platform !== 'linux') return true;
  return /^\d+ \(postgres\) [^ZX]/.test(readIfPresent(`/proc/${pid}/stat`) ?? '');
}

function readIfPresent(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ESRCH') return undefined;
    throw error;
  }
}
