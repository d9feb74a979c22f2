import pg from 'pg';
import { TestServer } from '../../../e2e/support/server';

/** Lends a server of its own on loopback, with a new database. */
export async function withServer(work) {
  const server = await TestServer.start();
  return work(server).finally(() => server.remove());
}

export async function runCommandOrThrow(server, ...args) {
  const { status, stdout, stderr } = await server.cli(...args);
  if (status !== 0) throw new Error(`evenshare ${args[0]} failed: ${stderr}`);
  return stdout;
}

export async function query(server, text, values) {
  const client = new pg.Client(server.settings.DATABASE_URL);
  await client.connect();
  return client.query(text, values).finally(() => client.end());
}

const cookiesOf = (response) =>
  response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; ');

export async function administratorCookie(server) {
  const link = new URL((await runCommandOrThrow(server, 'admin', 'bench@example.org')).trim());
  const greeting = await fetch(`${server.url}/api/auth/csrf`);
  const { csrfToken } = await greeting.json();
  const answer = await fetch(`${server.url}/api/auth/callback/link`, {
    method: 'POST',
    redirect: 'manual',
    headers: { cookie: cookiesOf(greeting) },
    body: new URLSearchParams({ csrfToken, token: link.searchParams.get('token') }),
  });
  return cookiesOf(answer);
}
