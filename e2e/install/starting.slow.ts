import { spawnSync } from 'node:child_process';
import { chownSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findPostmaster } from '@/lib/platform/db/embedded/postmaster';
import { expect } from '../support/fixtures';
import { runCommand } from '../support/server';
import { test } from './fixtures';
import { API, ELECTION, openTown, printed } from './small-round';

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
  EVENSHARE_METRICS_TOKEN: 'short',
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
  const { budgets } = await (await request.get(`${server.url}${API}`)).json();
  const ballots = await request.get(`${server.url}${API}/budgets/${budgets[0].id}/ballots.pb`);
  expect(await ballots.text()).toContain(`${tracker};a`);

  await server.stop();
  expect(findPostmaster(data)).toBeUndefined();
});

test('a backup, restored elsewhere, serves the same bundle', async ({
  city: { home, data, program },
  startServer,
  request,
}) => {
  const bundleOf = async ({ url }) => (await request.get(`${url}${API}/audit.zip`)).body();
  const first = await startServer({ program, data });
  writeFileSync(join(home, 'town.pb'), ELECTION);
  for (const line of ['import town.pb --slug town', 'close town', 'publish town', 'backup copy']) {
    await printed(first.cli(...line.split(' ')));
  }
  await printed(first.cli('restore', 'copy', '--data', 'restored'));
  const second = await startServer({ program, data: join(home, 'restored') });
  // Commands refuse a secret that is not the database's.
  await printed(second.cli('admin', 'a@example.org'));
  expect((await bundleOf(second)).equals(await bundleOf(first))).toBe(true);
  await printed(first.cli('verify', `${second.url}${API}/audit.zip`));
});

test('a user without a name starts, or is told what it takes', async ({
  city: { home, data, program },
}) => {
  test.skip(!program.uid, 'only root can become another user');
  const nameless = { uid: 1_000_700_000, gid: 0 };
  chownSync(home, nameless.uid, nameless.gid);
  const homeless = { ...program, ...nameless, env: { HOME: undefined } };
  const run = (user) => runCommand(['admin', 'a@example.org', '--data', data], {}, user);
  const { stdout, stderr } = await run(homeless);
  if (spawnSync('true', { env: { LD_PRELOAD: 'libnss_wrapper.so' } }).stderr.length > 0) {
    return expect(stderr).toContain('is not in /etc/passwd');
  }
  expect(stdout, stderr).toContain('token=');
  expect((await run({ command: program.command })).stderr).toContain('Run Evenshare as that user');
});
