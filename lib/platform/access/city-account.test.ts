import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllEnvs());

async function configured(settings) {
  const environment = {
    DATABASE_URL: 'postgresql://localhost/none',
    EVENSHARE_SECRET: 's'.repeat(32),
    EVENSHARE_URL: 'https://vote.example.org',
    OIDC_ISSUER: 'https://login.example.org',
    OIDC_CLIENT_ID: 'id',
    OIDC_CLIENT_SECRET: 'secret',
    ...settings,
  };
  for (const [name, value] of Object.entries(environment)) vi.stubEnv(name, value);
  vi.resetModules();
  return import('./city-account');
}

test('a claim is matched to voter numbers exactly', async () => {
  const { claimedValue, rollIdentityOf } = await configured({ OIDC_CLAIM: 'number' });
  expect(rollIdentityOf(claimedValue({ number: '00A:7' }))).toEqual({ externalId: '00A:7' });
  for (const number of [undefined, ' ', ['1'], 2 ** 60]) {
    expect(claimedValue({ sub: '1', number })).toBeUndefined();
  }
});

test('an address is matched in any case, unless the provider doubts it', async () => {
  const { claimedValue, rollIdentityOf } = await configured({ OIDC_CLAIM: 'email' });
  const email = 'Ada@example.org';
  expect(rollIdentityOf(claimedValue({ email }))).toEqual({ email: 'ada@example.org' });
  expect(claimedValue({ email, email_verified: false })).toBeUndefined();
});

test('half a provider is refused by name', async () => {
  const { cityAccountName } = await configured({ OIDC_CLIENT_SECRET: '' });
  expect(cityAccountName).toThrow('OIDC_CLIENT_SECRET is not set');
});
