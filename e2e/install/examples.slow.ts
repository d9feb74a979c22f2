// The examples in docs/install.md, with only their paths and ports changed.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:https';
import { join } from 'node:path';
import { findFreePort, isPortFree } from '@/lib/platform/env/ports';
import { expect } from '../support/fixtures';
import { test } from './fixtures';
import { API, holdSmallRound, printed } from './small-round';

const isMissing = (program) => Boolean(spawnSync(program, ['-h']).error);
const example = (language) =>
  readFileSync('docs/install.md', 'utf8').split(`\`\`\`${language}\n`)[1].split('```')[0];

async function startNginx(folder, port, upstream) {
  const [certificate, key] = ['certificate.pem', 'key.pem'].map((name) => join(folder, name));
  const selfSigned = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost'.split(' ');
  execFileSync('openssl', [...selfSigned, '-out', certificate, '-keyout', key], { stdio: 'pipe' });
  const site = example('nginx')
    .replace('listen 443', `listen 127.0.0.1:${port}`)
    .replace('127.0.0.1:3000', `127.0.0.1:${upstream}`)
    .replace(/(?<=ssl_certificate )[^;]+/, certificate)
    .replace(/(?<=ssl_certificate_key )[^;]+/, key);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${kind};`,
  );
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; pid nginx.pid; error_log error.log; events {}
     http { access_log access.log; ${temporary.join(' ')} ${site} }`,
  );
  const nginx = spawn('nginx', ['-p', folder, '-c', 'nginx.conf'], { stdio: 'inherit' });
  await expect.poll(() => isPortFree(port)).toBe(false);
  return () => nginx.kill() && once(nginx, 'exit');
}

/** The status for a wrong code from one address that claims to be another. */
async function guess(url, localAddress, claimed) {
  const headers = { authorization: 'Bearer wrong', 'x-forwarded-for': claimed };
  const options = { method: 'POST', headers, localAddress, family: 4, rejectUnauthorized: false };
  const sent = request(url, options).end(JSON.stringify({ choices: [{ project: 'a' }] }));
  const [answer] = await once(sent, 'response');
  return answer.resume().statusCode;
}

test('a round through nginx', async ({ city: { home, data, program }, startServer, browser }) => {
  test.skip(isMissing('nginx'), 'nginx is not installed');
  const port = await findFreePort();
  const baseURL = `https://localhost:${port}`;
  const env = { EVENSHARE_URL: baseURL, EVENSHARE_TRUSTED_PROXIES: '1' };
  const server = await startServer({ program, data, env });
  const stopNginx = await startNginx(home, port, server.port);
  const context = await browser.newContext({ baseURL, ignoreHTTPSErrors: true });
  try {
    await holdSmallRound(await context.newPage(), server, home);
    const cookies = await context.cookies();
    expect(cookies.filter(({ secure }) => !secure)).toEqual([]);
    expect(cookies.map(({ name }) => name).join()).toContain('__Host-evenshare');
    expect((await context.request.get('/')).headers()).toHaveProperty('strict-transport-security');

    await printed(server.cli('import', join(home, 'town.pb'), '--slug', 'town-open'));
    const ballots = `${baseURL}${API}-open/ballots`;
    const statuses = [];
    for (let at = 0; at < 61; at++)
      statuses.push(await guess(ballots, '127.0.0.2', `127.0.1.${at}`));
    expect(statuses.slice(-2)).toEqual([401, 429]);
    expect(await guess(ballots, '127.0.0.3', '127.0.0.2')).toBe(401);

    await server.stop();
    expect((await context.request.get('/rounds/town/vote?code=SECRET')).status()).toBe(502);
    for (const log of ['access.log', 'error.log']) {
      expect(readFileSync(join(home, log), 'utf8')).not.toContain('SECRET');
    }
  } finally {
    await context.close();
    await stopNginx();
  }
});

test('systemd finds no fault in the unit', ({ city: { home, program } }) => {
  test.skip(isMissing('systemd-analyze'), 'systemd is not installed');
  const unit = join(home, 'evenshare.service');
  writeFileSync(unit, example('ini').replace(/(?<=ExecStart=)\S+/, `"${program.command[0]}"`));
  const verdict = spawnSync('systemd-analyze', ['verify', unit], { encoding: 'utf8' });
  expect(verdict).toMatchObject({ status: 0, stderr: '' });
});
