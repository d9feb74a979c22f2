// A real mail server and a real OpenID Connect provider, both on loopback.
import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { simpleParser } from 'mailparser';
import Provider from 'oidc-provider';
import { SMTPServer } from 'smtp-server';

/** It takes mail for every address but `unknown`, which gets `refusal`. */
export async function startMailServer({
  unknown,
  refusal = 550,
  accept = () => {},
  ...options
} = {}) {
  const received = [];
  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onRcptTo: ({ address }, _, done) =>
      done(
        address === unknown && Object.assign(new Error(`No ${address}`), { responseCode: refusal }),
      ),
    async onData(stream, { envelope, hostNameAppearsAs }, done) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      const mail = await simpleParser(stream);
      received.push({ to: recipients.join(), text: mail.text, mail, greeting: hostNameAppearsAs });
      done(await accept(mail));
    },
    ...options,
  });
  const listener = smtp.listen(0, '127.0.0.1');
  await once(listener, 'listening');
  return {
    received,
    env: { SMTP_URL: `smtp://127.0.0.1:${listener.address().port}` },
    stop: () => smtp.close(),
  };
}

const LOGIN_PAGE = `<!doctype html><title>City login</title><form method="post">
<label>Resident number <input name="number"></label><button>Log in</button></form>`;

/** Whoever types a resident number is that resident; typing none cancels. */
export async function startCityProvider(siteUrl) {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const client = { client_id: 'evenshare', client_secret: 'a secret for tests' };
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const provider = new Provider(issuer, {
    clients: [{ ...client, redirect_uris: [`${siteUrl}/api/auth/callback/city`] }],
    claims: { openid: ['sub'], profile: ['resident_number'] },
    findAccount: (_, accountId) => ({
      accountId,
      claims: () => ({ sub: accountId, resident_number: accountId.replace('account-', '') }),
    }),
    features: { devInteractions: { enabled: false } },
    cookies: { keys: ['a key for tests'] },
    jwks: { keys: [privateKey.export({ format: 'jwk' })] },
    ttl: { AccessToken: 60, Grant: 600, IdToken: 60, Interaction: 600, Session: 600 },
  });

  async function logIn(number) {
    if (!number) return { error: 'access_denied' };
    const accountId = `account-${number}`;
    const grant = new provider.Grant({ accountId, clientId: client.client_id });
    grant.addOIDCScope('openid profile email');
    return { login: { accountId }, consent: { grantId: await grant.save() } };
  }
  const protocol = provider.callback();
  server.on('request', async (request, response) => {
    if (!request.url.startsWith('/interaction/')) return protocol(request, response);
    if (request.method === 'GET')
      return response.setHeader('content-type', 'text/html').end(LOGIN_PAGE);
    const number = new URLSearchParams(await text(request)).get('number');
    await provider.interactionFinished(request, response, await logIn(number));
  });

  return {
    env: {
      OIDC_ISSUER: issuer,
      OIDC_CLIENT_ID: client.client_id,
      OIDC_CLIENT_SECRET: client.client_secret,
      OIDC_CLAIM: 'resident_number',
      OIDC_NAME: 'CityPass',
    },
    stop: () => server.close().closeAllConnections(),
  };
}
