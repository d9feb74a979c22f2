import { createServer, type RequestListener, type Server } from 'node:http';
import { firstAdministratorLink } from '@/lib/domain/accounts/sign-in-link';
import {
  chooseDataDirectory,
  lastAddress,
  rememberAddress,
} from '@/lib/entry/installation/data-directory';
import { openInstallation } from '@/lib/entry/installation/open';
import { logProviderProblems } from '@/lib/platform/access/check-providers';
import { isKnownSecret, logWrongSecret } from '@/lib/platform/db/check-secret';
import { watchDatabase } from '@/lib/platform/db/watch-database';
import { config } from '@/lib/platform/env/config';
import { logEvent } from '@/lib/platform/env/events';
import { startServerLog } from '@/lib/platform/env/server-log';
import { version } from '@/package.json';
import { drain, listen } from './listen';
import { loadPages } from './pages';
import { requestHandler } from './request-handler';
import { startTasks } from './tasks';

export interface ServeOptions {
  readonly port?: number;
  readonly host: string;
  readonly data?: string;
  readonly newSecret?: boolean;
  readonly demo?: boolean;
  readonly dev?: boolean;
}

// Longer than proxies keep an idle connection, so that they never reuse one as it closes.
const KEEP_ALIVE_MS = 75_000;

/** Serves until SIGTERM or SIGINT, and returns once everything has stopped. */
export async function serve(options: ServeOptions): Promise<void> {
  const stopRequested = new Promise((resolve) => {
    for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, resolve);
  });
  // The port comes first, as the address depends on it. Early requests wait for the rest.
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS });
  const ready = new Promise<RequestListener>((resolve) => server.once('ready', resolve));
  server.on(
    'request',
    (request, response) => void ready.then((handle) => handle(request, response)),
  );
  const port = await listen(server, options.host, options.port);

  const cleanUps: (() => unknown)[] = [() => server.close().closeAllConnections()];
  try {
    await start(server, port, options, (cleanUp) => cleanUps.unshift(cleanUp));
    await stopRequested;
    logEvent({ level: 'info', event: 'server.stopping' });
    await drain(server);
  } finally {
    for (const cleanUp of cleanUps) await cleanUp();
  }
}

async function start(
  server: Server,
  port: number,
  options: ServeOptions,
  onStop: (cleanUp: () => unknown) => void,
): Promise<void> {
  // Sample data must never reach a city's own database, mail server or SMS gateway.
  for (const name of Object.keys(options.demo ? process.env : {})) {
    if (/^(DATABASE_URL|SMTP_URL|SMS_.*)$/.test(name)) delete process.env[name];
  }
  const isLocal = ['127.0.0.1', '0.0.0.0', '::'].includes(options.host);
  const host = options.host.includes(':') ? `[${options.host}]` : options.host;
  process.env.EVENSHARE_URL ||= `http://${isLocal ? 'localhost' : host}:${port}`;

  const directory = chooseDataDirectory(options);
  const { embedded, close } = await openInstallation(directory);
  onStop(close);
  if (embedded && !(await embedded.claimServing())) {
    throw new Error(`Evenshare already serves ${directory}, at ${lastAddress(directory)}`);
  }
  if (!options.dev) onStop(startServerLog());
  if (!(await isKnownSecret(options.newSecret))) logWrongSecret();
  const address = config().EVENSHARE_URL;
  rememberAddress(directory, address);

  const pages = await loadPages(server, port, Boolean(options.dev));
  onStop(pages.close);
  const demoLines = options.demo
    ? await (await import('@/lib/entry/demo/seed-demo')).seedDemo()
    : [];
  const database = watchDatabase();
  onStop(database.stop);
  onStop(startTasks(database.isUp).stop);
  const link = await firstAdministratorLink();
  server.emit('ready', requestHandler(pages, database, Boolean(options.dev)));
  logEvent({ level: 'info', event: 'server.started', facts: { version, url: address, port } });
  void logProviderProblems();

  const lines = [`Evenshare is running at ${address}`, ...demoLines];
  if (link) lines.push(`The first administrator signs in with this one-time link: ${link}`);
  console.log(lines.join('\n'));
}
