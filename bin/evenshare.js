#!/usr/bin/env node
const cli = new URL('../dist/cli.js', import.meta.url);

const { main } = await import(cli).catch(async (error) => {
  if (error.url !== cli.href && !error.message.includes('cli.js')) throw error;
  // A fresh checkout has no bundle yet.
  const { buildCli } = await import('../scripts/build-cli.mjs');
  await buildCli({ types: false });
  return import(`${cli}?built`);
});

process.exitCode = await main(process.argv.slice(2));
