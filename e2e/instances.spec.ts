import { disconnect } from '@/lib/platform/db/client';
import { findFreePort } from '@/lib/platform/env/ports';
import { expect, test as base } from './support/fixtures';
import { startBalancer } from './support/network';
import { TestServer } from './support/server';
import { playRound, ROUNDS } from './support/whole-round';

// A worker of its own, in which lib and the commands use this city's database.
const test = base.extend({
  city: [
    async ({}, use) => {
      const port = await findFreePort();
      const url = `http://localhost:${port}`;
      const first = await TestServer.start({ env: { EVENSHARE_URL: url } });
      const second = await TestServer.start({ env: first.settings });
      const balancer = await startBalancer(port, [first.port, second.port]);
      Object.assign(process.env, first.settings, { EVENSHARE_DATA: first.data });
      await use({ url, second, balancer });
      balancer.stop();
      await disconnect();
      await second.remove();
      await first.remove();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  baseURL: ({ city }, use) => use(city.url),
});

test('two instances take turns with every request of a round, and one is killed midway', async ({
  page,
  browser,
  request,
  city: { second, balancer },
}) => {
  test.slow();
  let before;
  await playRound({ page, browser, request }, ROUNDS[0], async () => {
    await second.stop('SIGKILL');
    before = [...balancer.answered];
  });
  expect(before[1] / (before[0] + before[1])).toBeCloseTo(0.5, 1);
  expect(balancer.answered[0]).toBeGreaterThan(before[0]);
  expect(balancer.answered[1]).toBe(before[1]);
});
