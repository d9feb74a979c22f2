import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { leaseEmbeddedDatabase } from '@/lib/platform/db/embedded/lease';
import { checkPage } from './support/appearance';
import { startMailServer } from './support/city-services';
import { expect, test as base } from './support/fixtures';
import { startRelay } from './support/network';
import { button, markBallot, signInWithCode } from './support/resident';
import { TestServer } from './support/server';

const TOKEN = 'a-token-for-prometheus';
const ADDRESS = 'nobody.home@example.org';
const CLIENT = '10.20.30.40';
const ELECTION =
  'META\nkey;value\nbudget;100\nvote_type;approval\nPROJECTS\nproject_id;cost;name\n' +
  'orchard;60;Orchard\nlido;50;Lido\nVOTES\nvoter_id;vote\n';

const test = base.extend({
  city: async ({}, use) => {
    const data = mkdtempSync(join(tmpdir(), 'evenshare-e2e-'));
    const database = await leaseEmbeddedDatabase(data, { disposable: true });
    const relay = await startRelay(database.url);
    const mail = await startMailServer({ unknown: ADDRESS, refusal: 450 });
    const settings = { EVENSHARE_METRICS_TOKEN: TOKEN, EVENSHARE_TRUSTED_PROXIES: '1' };
    const env = { DATABASE_URL: relay.url, ...mail.env, ...settings };
    const server = await TestServer.start({ env });
    await use({ server, relay });
    await server.remove();
    relay.remove();
    mail.stop();
    await database.release();
    rmSync(data, { recursive: true });
  },
  baseURL: ({ city }, use) => use(city.server.url),
  extraHTTPHeaders: { 'x-forwarded-for': CLIENT },
});

test('an outage says "try again" and passes, and only operators see it in metrics and a clean log', async ({
  page,
  browser,
  request,
  city: { server, relay },
}) => {
  writeFileSync(join(server.data, 'round.pb'), ELECTION);
  await server.cli('import', join(server.data, 'round.pb'), '--slug', 'outage');
  const codes = (await server.cli('codes', 'outage', '--count', '3')).stdout.trim().split('\n');
  const bearer = (token) => ({ authorization: `Bearer ${token}` });
  const metrics = async () => (await request.get('/metrics', { headers: bearer(TOKEN) })).text();
  const health = async () => (await request.get('/api/health', { timeout: 30_000 })).status();
  const post = (code) =>
    request.post('/api/v1/rounds/outage/ballots', {
      headers: bearer(code),
      data: { choices: [{ project: 'lido' }] },
      timeout: 30_000,
    });

  // The shared server has no token.
  expect((await request.get(`${process.env.EVENSHARE_URL}/metrics`)).status()).toBe(404);
  for (const headers of [{}, bearer(codes[0])]) {
    expect((await request.get('/metrics', { headers })).status()).toBe(401);
  }
  await page.goto('/sign-in');
  await page.getByLabel('E-mail address').fill(ADDRESS);
  await button(page, 'Send me a code').click();
  await expect.poll(metrics).toContain('evenshare_jobs_failing{task="send-mail"} 1');

  const plain = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
  for (const [at, voter] of [page, plain].entries()) {
    await signInWithCode(voter, 'outage', codes[at]);
    await markBallot(voter, { approve: ['Orchard'] });
    await button(voter, 'Review your ballot').click();
    await expect(button(voter, 'Cast my ballot')).toBeVisible();
  }

  relay.stop();
  await expect.poll(metrics).toContain('evenshare_database_up 0');
  for (const voter of [page, plain]) await button(voter, 'Cast my ballot').click();
  await expect(page.getByRole('alert').filter({ hasText: /try again/i })).toBeVisible();
  await expect(plain.getByText('reload this page to send it again')).toBeVisible();
  const refused = await post(codes[2]);
  expect([refused.status(), await refused.json()]).toMatchObject([503, { code: 'unavailable' }]);
  const reader = await (await browser.newContext({ locale: 'de-AT' })).newPage();
  expect((await reader.goto('/rounds/outage')).status()).toBe(503);
  await checkPage(reader, 'outage');

  relay.mend();
  await expect.poll(health).toBe(200);
  await reader.getByRole('link', { name: 'Noch einmal versuchen' }).click();
  await expect(reader.getByRole('navigation').first()).toBeVisible();
  await button(page, 'Cast my ballot').click();
  await plain.reload();
  for (const voter of [page, plain]) {
    await expect(voter.getByRole('heading', { name: 'Your ballot is cast' })).toBeVisible();
  }
  const tracker = await page.locator('[data-tracker]').getAttribute('data-tracker');

  // A server that vanishes without a word, and another that takes over its address.
  relay.unplug();
  expect((await post(codes[2])).status()).toBe(503);
  relay.mend();
  await expect.poll(health).toBe(200);
  expect((await post(codes[2])).status()).toBe(200);

  const figures = await metrics();
  expect(figures).toContain('evenshare_ballots_total{outcome="cast"} 3');
  expect(figures).toContain('evenshare_faults_total{event="database.down"} 2');
  expect(figures).toContain('_seconds_count{kind="api-ballots",status="503"} 2');

  const { stderr } = server.running.printed;
  const log = stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const events = log.map(({ event }) => event).filter((event) => /^(server|database)/.test(event));
  expect(log[0].event).toBe('server.started');
  const outage = ['database.down', 'database.up'];
  expect(events).toEqual(['server.started', ...outage, ...outage]);
  expect(log.find(({ event }) => event === 'job.failed')).toMatchObject({
    task: 'send-mail',
    fault: { code: 'EENVELOPE' },
  });
  for (const secret of [...codes, tracker, 'orchard', 'lido', ADDRESS, CLIENT, TOKEN]) {
    expect((server.output + figures).toLowerCase()).not.toContain(secret.toLowerCase());
  }
});
