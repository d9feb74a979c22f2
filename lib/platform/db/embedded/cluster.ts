import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { isReachable, unprivileged, withUserName } from './account';
import { explainFailedStart, locateBinaries, NO_GLIBC } from './binaries';

export const SUPERUSER = 'evenshare';
const LOG_FILE = 'server.log';

const SETTINGS = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  timezone: 'UTC',
  jit: 'off',
  // A failed statement or its details could hold a ballot.
  log_min_error_statement: 'panic',
  log_error_verbosity: 'terse',
  log_checkpoints: 'off',
};

export type Cluster = {
  /** The installation's data directory; PostgreSQL's files are in `postgres` under it. */
  directory: string;
  password: string;
  /** Skips flushing to disk, for data that need not survive a power cut. */
  disposable: boolean;
};

export const clusterPath = (directory: string): string => join(directory, 'postgres');

/** Runs initdb beside the final place and renames, so that no one sees half a cluster. */
export async function createCluster(cluster: Cluster): Promise<void> {
  const path = clusterPath(cluster.directory);
  if (fs.existsSync(path)) return;
  const draft = fs.mkdtempSync(`${path}.`);
  try {
    const files = join(draft, 'files');
    const passwordFile = join(draft, 'password');
    fs.mkdirSync(files, { mode: 0o700 });
    fs.writeFileSync(passwordFile, cluster.password, { mode: 0o600 });
    for (const owned of [draft, files, passwordFile]) {
      if (unprivileged) fs.chownSync(owned, unprivileged.uid, unprivileged.gid);
    }
    const options = [
      ...['-U', SUPERUSER, '--auth=scram-sha-256', '--pwfile', join('..', 'password')],
      ...['-E', 'UTF8', '--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'],
      ...Object.entries(SETTINGS).flatMap(([name, value]) => ['-c', `${name}=${value}`]),
      ...(cluster.disposable ? ['--no-sync', '-c', 'fsync=off'] : []),
    ];
    await withUserName(draft, (env) => run(cluster, 'initdb', files, options, env));
    fs.renameSync(files, path);
  } catch (error) {
    if (!fs.existsSync(path)) throw error;
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

export async function startCluster(cluster: Cluster, port: number): Promise<void> {
  const path = clusterPath(cluster.directory);
  const owner = fs.statSync(path).uid;
  if (unprivileged && owner !== unprivileged.uid) {
    throw new Error(`${path} belongs to user ${owner}. Run Evenshare as that user, not as root.`);
  }
  try {
    const waitForRecovery = ['-w', '-t', '600'];
    // A log file that is kept for reuse would still hold a closed round's open ballots.
    const options = ['-l', LOG_FILE, '-o', `-p ${port} -c wal_recycle=off`];
    await run(cluster, 'pg_ctl', path, ['start', ...waitForRecovery, ...options]);
  } catch (cause) {
    const log = join(path, LOG_FILE);
    if (!fs.existsSync(log) || (cause as NodeJS.ErrnoException).code === NO_GLIBC) throw cause;
    const lastLines = fs.readFileSync(log, 'utf8').trim().split('\n').slice(-4).join('\n');
    throw new Error(`PostgreSQL did not start. ${log} ends with:\n${lastLines}`, { cause });
  }
}

/** Only asks. pg_ctl's own wait would mistake a server that starts right afterwards for this one. */
export async function askClusterToStop(cluster: Cluster): Promise<void> {
  await run(cluster, 'pg_ctl', clusterPath(cluster.directory), ['stop', '--no-wait', '-m', 'fast']);
}

async function run(
  cluster: Cluster,
  program: string,
  cwd: string,
  args: string[],
  env = {},
): Promise<void> {
  const file = join(locateBinaries(cluster.directory), program);
  const child = spawn(file, args, {
    ...unprivileged,
    cwd,
    // Ctrl-C must reach only Evenshare, which then stops PostgreSQL in good order.
    detached: process.platform !== 'win32',
    env: { ...systemEnvironment(), ...env, PGDATA: isReachable(cwd) ? cwd : inheritedPath(cwd) },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let complaint = '';
  child.stderr.on('data', (chunk) => (complaint += chunk));
  const [status] = await once(child, 'exit').catch((error) => {
    throw explainFailedStart(file, error);
  });
  child.stderr.destroy();
  if (status !== 0) throw new Error(`PostgreSQL's ${program} failed: ${complaint.trim()}`);
}

/** PostgreSQL gets none of the application's secrets, nor PG* settings meant for other servers. */
function systemEnvironment(): NodeJS.ProcessEnv {
  const { PATH, SystemRoot, ComSpec, NODE_ENV } = process.env;
  return { PATH, SystemRoot, ComSpec, NODE_ENV, LC_ALL: 'C' };
}

/** Under a private parent such as /root, "nobody" can still use the directory it starts in. */
function inheritedPath(directory: string): string {
  if (process.platform === 'linux') return '/proc/self/cwd';
  throw new Error(
    `PostgreSQL runs as "nobody", who cannot reach ${directory}. Choose another with --data.`,
  );
}
