import { mkdirSync, writeFileSync } from 'node:fs';
import { findBrowser } from './browser';
import { TestServer } from './server';

/** Starts the shared server. Workers inherit its settings, so specs can call lib directly. */
export default async function startSharedServer() {
  const browser = await findBrowser();
  // Each test comes from an address of its own, as if through a proxy, to keep rate limits apart.
  const server = await TestServer.start({ env: { EVENSHARE_TRUSTED_PROXIES: '1' } });
  Object.assign(process.env, server.settings, {
    CHROME_PATH: browser,
    EVENSHARE_DATA: server.data,
  });
  return async () => {
    await server.remove();
    mkdirSync('test-results', { recursive: true });
    writeFileSync('test-results/server.log', server.output);
  };
}
