import { existsSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { packageRoot } from '@/lib/platform/env/package-root';
import { keyedHash } from '@/lib/platform/env/secrets';

export type Pages = {
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
  close(): Promise<void>;
};

/** Loads the Next.js application. The settings must already be in the environment. */
export async function loadPages(httpServer: Server, port: number, dev: boolean): Promise<Pages> {
  const dir = packageRoot();
  if (!dev && !existsSync(join(dir, '.next', 'BUILD_ID'))) {
    throw new Error('The pages have not been built. Run `npm run build` first.');
  }
  process.env.NEXT_TELEMETRY_DISABLED = '1';
  // The key in the build is the same for everyone.
  process.env.NEXT_SERVER_ACTIONS_ENCRYPTION_KEY = keyedHash('action-key').toString('base64');
  // After an action, Next.js asks itself for the next page, by default at https://localhost.
  process.env.__NEXT_PRIVATE_ORIGIN = ownOrigin(httpServer);
  const { default: next } = await import('next');
  // Next.js would take every request that offers an upgrade, as Java's do, and leave it hanging.
  const app = next({ dir, dev, port, httpServer: dev ? httpServer : createServer() });
  await app.prepare();
  return { handle: app.getRequestHandler(), close: () => app.close() };
}

function ownOrigin(server: Server): string {
  const { address, family, port } = server.address() as AddressInfo;
  const host = { '0.0.0.0': '127.0.0.1', '::': '::1' }[address] ?? address;
  return `http://${family === 'IPv6' ? `[${host}]` : host}:${port}`;
}
