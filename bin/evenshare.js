#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { stopWithParent } from './stop-with-parent.js';

const { npm_lifecycle_event: event, npm_lifecycle_script: script } = process.env;
if (event === 'npx' && /^['"]?evenshare\b/.test(script)) stopWithParent();

try {
  homedir();
} catch {
  // A container's user may have no home, and the job queue fails to load without one.
  process.env.HOME = '/';
}

const cli = new URL('../dist/cli.js', import.meta.url);
if (!existsSync(cli)) {
  // A fresh checkout has no bundle yet. A package has no sources to make one from.
  const builder = new URL('../scripts/build-cli.mjs', import.meta.url);
  if (!existsSync(builder)) {
    console.error('error: This copy was packed without a build. Let npm run its `prepare` script.');
    process.exit(1);
  }
  await (await import(builder)).buildCli({ types: false });
}

const { main } = await import(cli);
process.exitCode = await main(process.argv.slice(2));
