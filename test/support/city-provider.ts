// A real OpenID Connect provider on loopback.
import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import Provider from 'oidc-provider';

const LOGIN_PAGE = `<!doctype html><title>City login</title><form method="post">
<label>Resident number <input name="number"></label><button>Log in</button></form>`;

const key = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey.export({ format: 'jwk' });

/**
 * Whoever types a resident number is that resident; typing none cancels. A posted `acr` is the
 * login's level, and `age` its age in seconds. `number` is the provider's in Evenshare's settings.
 * `client` and `configuration` go to oidc-provider; `alter(context)` may change its answers.
 */
export async function startCityProvider(siteUrl, options = {}) {
  const { number = '', settings, slash = '', claims, configuration, alter } = options;
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  const client = {
    client_id: 'evenshare',
    client_secret: 'a secret for tests: long enough for HS256 + more',
    id_token_signed_response_alg: 'ES256',
    redirect_uris: [`${siteUrl}/api/auth/callback/city${number}`],
    post_logout_redirect_uris: [`${siteUrl}/`],
    ...options.client,
  };
  const provider = new Provider(origin + slash, {
    clients: [client],
    claims: { openid: ['sub'], profile: ['resident_number'], email: ['emails'] },
    findAccount: (_, accountId) => {
      const typed = accountId.replace('account-', '');
      return {
        accountId,
        claims: () => ({ sub: accountId, resident_number: typed, ...claims?.(typed) }),
      };
    },
    cookies: { keys: ['a key for tests'] },
    jwks: { keys: [key] },
    ttl: { AccessToken: 60, Grant: 600, IdToken: 60, Interaction: 600, Session: 600 },
    // Its own pages would load a font from the internet.
    renderError: (context, out) => (context.body = JSON.stringify(out)),
    ...configuration,
    features: {
      devInteractions: { enabled: false },
      rpInitiatedLogout: {
        logoutSource: (context, form) => {
          context.body = `<!doctype html><title>City logout</title>${form}
            <button form="op.logoutForm" name="logout" value="yes">Log out</button>`;
        },
        postLogoutSuccessSource: (context) => (context.body = 'Logged out'),
      },
      ...configuration?.features,
    },
  });
  provider.use(async (context, next) => {
    await next();
    alter?.(context);
  });
  const logouts = [];
  provider.on('end_session.success', ({ oidc }) => logouts.push(oidc.session.accountId));

  async function logIn({ number: typed, acr, age = 0 }) {
    if (!typed) return { error: 'access_denied' };
    const accountId = `account-${typed}`;
    const grant = new provider.Grant({ accountId, clientId: client.client_id });
    grant.addOIDCScope('openid profile email');
    const ts = Math.floor(Date.now() / 1000) - age;
    return { login: { accountId, acr, ts }, consent: { grantId: await grant.save() } };
  }
  const protocol = provider.callback();
  server.on('request', async (request, response) => {
    if (!request.url.startsWith('/interaction/')) return protocol(request, response);
    if (request.method === 'GET')
      return response.setHeader('content-type', 'text/html').end(LOGIN_PAGE);
    const form = Object.fromEntries(new URLSearchParams(await text(request)));
    await provider.interactionFinished(request, response, await logIn(form));
  });

  const given = {
    ISSUER: origin,
    CLIENT_ID: client.client_id,
    CLIENT_SECRET: client.client_secret,
    CLAIM: 'resident_number',
    NAME: `CityPass${number}`,
    ...settings,
  };
  const prefix = number ? `OIDC_${number}_` : 'OIDC_';
  return {
    origin,
    logouts,
    env: Object.fromEntries(Object.entries(given).map(([name, value]) => [prefix + name, value])),
    stop: () => server.close().closeAllConnections(),
  };
}
