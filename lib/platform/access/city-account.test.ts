import { afterEach, expect, test, vi } from 'vitest';
import { startCityProvider } from '@/test/support/city-provider';

const SITE = 'https://vote.example.org';

afterEach(() => vi.unstubAllEnvs());

async function configured(settings) {
  const environment = {
    DATABASE_URL: 'postgresql://localhost/none',
    EVENSHARE_SECRET: 's'.repeat(32),
    EVENSHARE_URL: SITE,
    OIDC_ISSUER: 'https://login.example.org',
    OIDC_CLIENT_ID: 'id',
    OIDC_CLIENT_SECRET: 'secret',
    ...settings,
  };
  vi.unstubAllEnvs();
  for (const [name, value] of Object.entries(environment)) vi.stubEnv(name, value);
  vi.resetModules();
  return import('./city-account');
}

/** What the roll is searched for, given these claims. */
async function reader(settings) {
  const { claimedValues, decodeClaimed, encodeClaimed, findProvider } = await configured(settings);
  const provider = findProvider('city');
  return (claims) => {
    const values = claimedValues(provider, claims);
    if (values instanceof Error) return undefined;
    return decodeClaimed(encodeClaimed(provider, values)).identities;
  };
}

test('a claim is matched to voter numbers exactly, and may be a list', async () => {
  const read = await reader({ OIDC_CLAIM: 'number' });
  expect(read({ number: '00A:7' })).toEqual([{ externalId: '00A:7' }]);
  expect(read({ number: ['1', 2, '1'] })).toEqual([{ externalId: '1' }, { externalId: '2' }]);
  expect(read({ number: 'city2\x001' })).toEqual([{ externalId: 'city21' }]);
  for (const number of [undefined, ' ', [], [{}], 2 ** 60, 'x'.repeat(401)]) {
    expect(read({ sub: '1', number })).toBeUndefined();
  }
});

test('an address is matched in any case, if the provider has verified that very address', async () => {
  const [email, found] = ['Ada@example.org', [{ email: 'ada@example.org' }]];
  const strict = await reader({ OIDC_CLAIM: 'email' });
  const trusting = await reader({ OIDC_CLAIM: 'email', OIDC_TRUST_EMAIL: 'yes' });
  for (const [verified, ifStrict, ifTrusting] of [
    [true, found, found],
    ['true', found, found],
    [undefined, undefined, found],
    [false, undefined, undefined],
    ['False', undefined, undefined],
  ]) {
    const claims = { email, email_verified: verified };
    expect([strict(claims), trusting(claims)], String(verified)).toEqual([ifStrict, ifTrusting]);
  }
  const listed = await reader({ OIDC_CLAIM: 'emails', OIDC_MATCH: 'email' });
  expect(listed({ emails: ['b@example.org', email], email, email_verified: true })).toEqual(found);
});

test('a login must be of a named level, and no older than the attempt', async () => {
  const { checkLogin, findProvider } = await configured({ OIDC_ACR: 'substantial high' });
  const good = { acr: 'high', iat: 1000, auth_time: 970 };
  const check = (claims, settings) => () =>
    checkLogin({ ...findProvider('city'), ...settings }, { ...good, ...claims }, 30);
  expect(check({})).not.toThrow();
  for (const acr of ['low', undefined, ['high']]) expect(check({ acr })).toThrow('OIDC_ACR');
  expect(check({ auth_time: 960 })).toThrow('earlier login');
  expect(check({ auth_time: undefined })).toThrow('OIDC_AUTH_TIME');
  expect(check({ auth_time: undefined }, { AUTH_TIME: 'optional' })).not.toThrow();
  expect(check({ auth_time: 960 }, { AUTH_TIME: 'optional' })).toThrow('earlier login');
});

test('a session from before there were several providers is the first one’s', async () => {
  const { decodeClaimed } = await configured({});
  expect(decodeClaimed('007').identities).toEqual([{ externalId: '007' }]);
  expect(decodeClaimed('city2\x00007')).toBeUndefined();
});

test.each([
  [{ OIDC_CLIENT_SECRET: '' }, 'OIDC_CLIENT_SECRET is not set'],
  [{ OIDC_2_CLIENT_ID: 'id' }, 'OIDC_2_ISSUER is not set'],
  [{ OIDC_AUTH_METHOD: 'private_key_jwt' }, 'OIDC_PRIVATE_KEY is not set'],
  [{ OIDC_PRIVATE_KEY: 'package.json' }, 'OIDC_PRIVATE_KEY must be a PEM file'],
])('%o is refused by name', async (settings, message) => {
  expect((await configured(settings)).cityProviders).toThrow(message);
});

test('the check of a provider names the setting to mend', async () => {
  const cases = [
    [{ slash: '/' }, undefined],
    [{ settings: { CLIENT_SECRET: 'wrong' } }, /refuses the client.*OIDC_2_CLIENT_SECRET/],
    [{ slash: '/other' }, /calls itself http.*\/other.*OIDC_3_ISSUER/],
    [{ settings: { CLAIM: '' } }, /OIDC_4_CLAIM is not set/],
    [{ settings: { ACR: 'high' }, configuration: { acrValues: ['low'] } }, /OIDC_5_ACR.*low/],
    [{ alter: (context) => (context.body = '<html>') }, /no OpenID configuration/],
    [{}, /cannot be reached \(ECONNREFUSED\).*issuer/],
  ];
  const providers = await Promise.all(
    cases.map(([options], at) => startCityProvider(SITE, { ...options, number: at ? at + 1 : '' })),
  );
  providers.at(-1).stop();
  try {
    await configured(Object.assign({}, ...providers.map(({ env }) => env)));
    const checks = await (await import('./check-providers')).checkProviders();
    expect(checks.map(({ problem }) => problem)).toEqual(
      cases.map(([, problem]) => problem && expect.stringMatching(problem)),
    );
  } finally {
    for (const provider of providers) provider.stop();
  }
});
