import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findPostmaster } from '@/lib/db/embedded/postmaster';
import { expect } from '../support/fixtures';
import { runCommand } from '../support/server';
import { test } from './fixtures';
import { API, openTown, printed } from './small-round';

const BAD_SETTINGS = {
  EVENSHARE_URL: 'https://example.org/vote',
  PORT: '80a',
  EVENSHARE_HOST: '127.0.0.1:8080',
  EVENSHARE_DATA: process.execPath,
  EVENSHARE_TRUSTED_PROXIES: 'yes',
  EVENSHARE_SECRET: 'short',
  EVENSHARE_MESSAGES: 'no-such-folder',
  DATABASE_URL: 'mysql://localhost/evenshare',
  EVENSHARE_CONNECTIONS: '2',
  SMTP_URL: 'localhost:25',
  MAIL_FROM: 'Town hall',
  OIDC_ISSUER: 'localhost',
  OIDC_MATCH: 'name',
};

test('a bad setting is named, and nothing is created', async ({ city: { data, program } }) => {
  for (const [name, value] of Object.entries(BAD_SETTINGS)) {
    const env = { PORT: '0', EVENSHARE_DATA: data, [name]: value };
    const { status, stderr } = await runCommand(['serve'], env, program);
    expect(stderr).toMatch(new RegExp(`^error: .*\\b${name}\\b`));
    expect(status).not.toBe(0);
    expect(existsSync(data)).toBe(false);
  }
});

test('a busy port, a second start, a crash, and a stop through npx', async ({
  city: { home, data, program, npx },
  startServer,
  request,
}) => {
  const server = await startServer({ program, data, env: { EVENSHARE_HOST: '', PORT: '' } });
  await expect(fetch(`http://127.0.0.2:${server.port}`)).rejects.toThrow('fetch failed');
  const [code] = await openTown(server, home);
  const cast = await request.post(`${server.url}${API}/ballots`, {
    headers: { authorization: `Bearer ${code}` },
    data: { choices: [{ project: 'a' }] },
  });
  const { tracker } = await cast.json();

  const elsewhere = ['--port', String(server.port), '--data', join(home, 'other')];
  expect((await server.cli('serve', ...elsewhere)).stderr).toContain(`${server.port} is in use`);
  expect(existsSync(join(home, 'other'))).toBe(false);
  expect((await server.cli('serve', '--port', '0')).stderr).toContain('already serves');

  const { pid } = findPostmaster(data);
  await server.stop('SIGKILL');
  process.kill(pid, 'SIGKILL');
  server.program = npx;
  await server.start();
  expect(readFileSync(join(data, 'postgres', 'server.log'), 'utf8')).toContain('recovery');
  await printed(server.cli('close', 'town'));
  await printed(server.cli('publish', 'town'));
  const ballots = await request.get(`${server.url}${API}/budgets/citywide/ballots.pb`);
  expect(await ballots.text()).toContain(`${tracker};a`);

  await server.stop();
  expect(findPostmaster(data)).toBeUndefined();
});
