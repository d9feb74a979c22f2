import { spawnSync } from 'node:child_process';

/** PostgreSQL refuses to run as root, so root runs it as "nobody". */
export const unprivileged = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

/** Whether the account that runs PostgreSQL may enter this directory or run this file. */
export function isReachable(path: string): boolean {
  return !unprivileged || spawnSync('test', ['-x', path], unprivileged).status === 0;
}
