import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { DEFAULT_PORT } from '@/lib/entry/installation/open';
import { setAwakeTimeout } from '@/lib/platform/env/awake-timeout';

const PORTS_TO_TRY = 20;
const BACKLOG = 4096;

/** Returns the port. One that was asked for is used or refused; otherwise the next free one serves. */
export async function listen(server: Server, host: string, wanted?: number): Promise<number> {
  for (let port = wanted ?? DEFAULT_PORT; ; port++) {
    try {
      await once(server.listen({ host, port, backlog: BACKLOG }), 'listening');
      return (server.address() as AddressInfo).port;
    } catch (cause) {
      const { code } = cause as NodeJS.ErrnoException;
      if (code !== 'EADDRINUSE') {
        throw new Error(
          `Cannot listen on ${host}, port ${port} (${code}). Check EVENSHARE_HOST and PORT, or --host and --port.`,
          { cause },
        );
      }
      if (wanted !== undefined || port === DEFAULT_PORT + PORTS_TO_TRY) {
        throw new Error(
          `Port ${port} is in use. Stop what uses it, or choose another with --port.`,
          {
            cause,
          },
        );
      }
    }
  }
}

/** Lets requests under way finish, for a while, and takes no new ones. */
export async function drain(server: Server, patienceMs = 10_000): Promise<void> {
  const dropIdle = setInterval(() => server.closeIdleConnections(), 50);
  const cancel = setAwakeTimeout(() => server.closeAllConnections(), patienceMs);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(dropIdle);
  cancel();
}
