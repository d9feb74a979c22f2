import { generateKeyPairSync } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { PrismaPg } from '@prisma/adapter-pg';
import { PrismaClient } from '@/lib/platform/db/generated/client';
import { findFreePort } from '@/lib/platform/env/ports';
import { startCityProvider } from '@/test/support/city-provider';
import { press } from './support/admin-pages';
import { checkPage } from './support/appearance';
import { expect, test } from './support/fixtures';
import { hasNginx, startNginx } from './support/nginx';
import { plainClient } from './support/plain-client';

const VOTE = '/rounds/this-year/vote';
const at = (path, change) => (context) => context.path === path && change(context);
const DISCOVERY = '/.well-known/openid-configuration';

/** Providers in the manner of several products. */
function manners(keyFile) {
  const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  writeFileSync(keyFile, privateKey.export({ type: 'pkcs1', format: 'pem' }));
  const only = (method) => ({
    client: { token_endpoint_auth_method: method },
    configuration: { conformIdTokenClaims: false, clientAuthMethods: [method] },
  });
  const post = only('client_secret_post');
  return {
    usual: { settings: { SIGN_OUT: 'return' } },
    // An issuer with a slash, no userinfo, no access token, and a list of addresses.
    b2c: {
      ...post,
      slash: '/',
      configuration: { ...post.configuration, features: { userinfo: { enabled: false } } },
      claims: (typed) => ({ emails: typed.split(' ') }),
      alter: at('/token', (context) => delete context.body.access_token),
      settings: { CLAIM: 'emails', MATCH: 'email', TRUST_EMAIL: 'yes' },
    },
    // Its token is not meant for its userinfo endpoint.
    adfs: { ...only('client_secret_jwt'), alter: at('/me', (context) => (context.status = 401)) },
    national: {
      client: {
        token_endpoint_auth_method: 'private_key_jwt',
        jwks: { keys: [{ ...publicKey.export({ format: 'jwk' }), kid: 'ours' }] },
      },
      configuration: { acrValues: ['low', 'high'] },
      settings: { CLIENT_SECRET: '', PRIVATE_KEY: keyFile, KEY_ID: 'ours', ACR: 'high' },
    },
    wrongSecret: { settings: { CLIENT_SECRET: 'wrong' } },
    down: { alter: at(DISCOVERY, (context) => (context.body = 'Closed for maintenance')) },
  };
}

test(`residents sign in with several providers${hasNginx ? ', behind nginx' : ''}`, async ({
  browser,
  startServer,
}) => {
  test.slow();
  const [port, front] = [await findFreePort(), await findFreePort()];
  const site = `http://localhost:${hasNginx ? front : port}`;
  const providers = {};
  for (const [name, options] of Object.entries(manners(test.info().outputPath('key.pem')))) {
    const count = Object.keys(providers).length;
    const number = count ? count + 1 : '';
    providers[name] = { number, ...(await startCityProvider(site, { ...options, number })) };
  }
  const env = Object.assign({ EVENSHARE_URL: site }, ...Object.values(providers).map((p) => p.env));
  const server = await startServer({ port, env, args: ['--demo'] });
  const stopNginx = hasNginx ? await startNginx(front, port) : undefined;
  const adapter = new PrismaPg({ connectionString: server.settings.DATABASE_URL });
  const database = new PrismaClient({ adapter });

  /** Follows a sign-in as a browser would, and says where it ends. */
  async function signIn(name, login, alterAnswer = () => {}) {
    const { number, origin } = providers[name];
    const [ours, theirs] = [plainClient(site), plainClient(origin)];
    const start = { provider: `city${number}`, next: `${VOTE}?${'x'.repeat(250)}` };
    let address = new URL(`/sign-in/city?${new URLSearchParams(start)}`, site);
    for (;;) {
      const isOurs = address.origin === site;
      if (address.pathname.includes('/callback/')) alterAnswer(address.searchParams);
      const body = /^\/interaction/.test(address.pathname) && String(new URLSearchParams(login));
      const path = address.pathname + address.search;
      const { status, headers, text } = await (isOurs ? ours : theirs).send(path, {
        body: body || undefined,
      });
      expect(status, path).toBeLessThan(400);
      if (isOurs) expect(JSON.stringify(headers).length, path).toBeLessThan(3600);
      if (headers.location) address = new URL(headers.location, address);
      else if (address.searchParams.has('error')) return 'failed';
      else if (text.includes('href="/sign-in/city?')) return 'not on the roll';
      else return address.pathname === VOTE ? 'voter' : address.href;
    }
  }

  try {
    const { id: roundId } = await database.round.findFirst({ where: { slug: 'this-year' } });
    await database.$transaction([
      database.$executeRaw`SET LOCAL session_replication_role = replica`,
      database.round.update({ where: { id: roundId }, data: { oidcVoting: true } }),
    ]);
    await database.voter.createMany({
      data: ['ada', 'ben'].map((name) => ({
        ...{ roundId, source: 'roll' },
        ...{ externalId: name, email: `${name}@example.org` },
      })),
    });

    const ada = { number: 'ada' };
    for (const [outcome, name, login, alterAnswer] of [
      ['voter', 'usual', ada],
      ['not on the roll', 'usual', { number: 'nobody' }],
      ['voter', 'b2c', { number: 'old@example.org Ada@example.org' }],
      ['not on the roll', 'b2c', { number: 'ben@example.org ada@example.org' }],
      ['voter', 'adfs', ada],
      ['voter', 'national', { ...ada, acr: 'high' }],
      [/OIDC_4_ACR/, 'national', { ...ada, acr: 'low' }],
      [/used an earlier login/, 'usual', { ...ada, age: 60 }],
      [/did not begin in this browser/, 'usual', ada, (query) => query.set('state', 'other')],
      [/answered access_denied/, 'usual', { number: '' }],
      [/answered invalid_client/, 'wrongSecret', ada],
      [/no OpenID configuration/, 'down', ada],
    ]) {
      const before = server.output.length;
      const fails = outcome instanceof RegExp;
      expect(
        await signIn(name, login, alterAnswer),
        `${name}: ${server.output.slice(before)}`,
      ).toBe(fails ? 'failed' : outcome);
      if (fails) await expect.poll(() => server.output.slice(before)).toMatch(outcome);
    }
    const warned = server.output.matchAll(/"provider.problem","provider":"(\w+)"/g);
    expect([...warned].map(([, name]) => name)).toEqual(['CityPass5', 'CityPass6']);
    expect(server.output).not.toMatch(/\bada\b/i);

    for (const javaScriptEnabled of [true, false]) {
      const page = await (await browser.newContext({ baseURL: site, javaScriptEnabled })).newPage();
      await page.goto(VOTE);
      await expect(page.getByRole('link', { name: /CityPass/ })).toHaveCount(6);
      if (javaScriptEnabled) await checkPage(page, 'providers');
      await page.getByRole('link', { name: /CityPass$/ }).click();
      await page.getByLabel('Resident number').fill('ada');
      await press(page, 'Log in');
      await page.waitForURL(VOTE);
      await page.goto('/account');
      await page
        .getByRole('main')
        .getByRole('button', { name: /Sign out/ })
        .click();
      await press(page, 'Log out');
      await page.waitForURL(`${site}/`);
    }
    expect(providers.usual.logouts).toEqual(['account-ada', 'account-ada']);
  } finally {
    await database.$disconnect();
    await stopNginx?.();
    for (const provider of Object.values(providers)) provider.stop();
  }
});
