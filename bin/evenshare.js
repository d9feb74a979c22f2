#!/usr/bin/env node
import { existsSync } from 'node:fs';

const cli = new URL('../dist/cli.js', import.meta.url);
if (!existsSync(cli)) {
  // A fresh checkout has no bundle yet.
  const { buildCli } = await import('../scripts/build-cli.mjs');
  await buildCli({ types: false });
}

const { main } = await import(cli);
process.exitCode = await main(process.argv.slice(2));
