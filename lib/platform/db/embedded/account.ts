import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** PostgreSQL refuses to run as root, so root runs it as "nobody". */
export const unprivileged = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

/** Whether the account that runs PostgreSQL may enter this directory or run this file. */
export function isReachable(path: string): boolean {
  return !unprivileged || spawnSync('test', ['-x', path], unprivileged).status === 0;
}

const lacksName = (error: unknown): boolean => /could not look up effective user/.test(`${error}`);

/**
 * initdb insists that its user has a name, which a container's may lack. Then it is tried again
 * with nss_wrapper, which reads a stand-in for /etc/passwd from `scratch`.
 */
export async function withUserName(
  scratch: string,
  initdb: (env: Record<string, string>) => Promise<void>,
): Promise<void> {
  try {
    return await initdb({});
  } catch (error) {
    if (!lacksName(error)) throw error;
  }
  const { uid, gid } = unprivileged ?? { uid: process.getuid?.(), gid: process.getgid?.() };
  const [passwd, group] = [join(scratch, 'passwd'), join(scratch, 'group')];
  writeFileSync(passwd, `evenshare:x:${uid}:${gid}::/:/bin/false\n`);
  writeFileSync(group, `evenshare:x:${gid}:\n`);
  const env = { NSS_WRAPPER_PASSWD: passwd, NSS_WRAPPER_GROUP: group };
  await initdb({ ...env, LD_PRELOAD: 'libnss_wrapper.so' }).catch((cause) => {
    if (!lacksName(cause)) throw cause;
    throw new Error(
      `User ${uid} is not in /etc/passwd, so PostgreSQL cannot create a database. Add the user, ` +
        'install nss_wrapper (libnss-wrapper on Debian), or set DATABASE_URL.',
      { cause },
    );
  });
}
