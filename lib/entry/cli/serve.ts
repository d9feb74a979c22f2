import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ServeOptions } from '@/lib/entry/server/serve';
import { collectGarbageBeforeExit } from '@/lib/platform/env/collect-garbage';
import { databaseCommand } from './database-command';

export function registerServe(program: Command): void {
  // Empty means unset, as for every setting. An empty host would listen on all addresses.
  for (const name of ['PORT', 'EVENSHARE_HOST']) if (!process.env[name]) delete process.env[name];
  databaseCommand(program, 'serve', 'start the database, serve the pages and run the jobs')
    .addOption(
      new Option('--port <n>', 'the port to listen on (default: 3000, or the next free one)')
        .env('PORT')
        .argParser(parsePort),
    )
    .addOption(
      new Option('--host <address>', 'the address to listen on; 0.0.0.0 for all')
        .env('EVENSHARE_HOST')
        .argParser(parseHost)
        .default('127.0.0.1'),
    )
    .option('--demo', 'show a made-up town, kept in a data directory of its own')
    .addOption(new Option('--dev', 'compile pages as they change').hideHelp())
    .action(async (options: ServeOptions) => {
      // Before any import: React picks its build when it first loads, and next-intl loads it.
      Object.assign(process.env, { NODE_ENV: options.dev ? 'development' : 'production' });
      // Some modules read their settings as they load. The demo drops a few, and checks later.
      if (!options.demo) (await import('@/lib/platform/env/config')).checkGivenSettings();
      const { serve } = await import('@/lib/entry/server/serve');
      await serve(options);
      collectGarbageBeforeExit();
      // Next.js leaves timers behind.
      process.exit();
    });
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number up to 65535.');
}

function parseHost(text: string): string {
  if (/^[\w.-]+$|^[\da-f]*:[\da-f]*:[\w.:%]*$/i.test(text)) return text;
  throw new InvalidArgumentError('Give an IP address or a host name, without a port.');
}
