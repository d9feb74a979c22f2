import { existsSync } from 'node:fs';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { packageRoot } from '@/lib/installation/package-root';
import { keyedHash } from '@/lib/secrets';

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
  const { default: next } = await import('next');
  const app = next({ dir, dev, port, httpServer });
  await app.prepare();
  return { handle: app.getRequestHandler(), close: () => app.close() };
}
