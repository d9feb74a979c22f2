import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';

const program = ['nginx', '/usr/sbin/nginx'].find((name) => !spawnSync(name, ['-v']).error);

export const hasNginx = program !== undefined;

/** nginx on loopback, as the manual sets it up but for TLS. Resolves to a function that stops it. */
export async function startNginx(port, upstreamPort) {
  const folder = mkdtempSync(join(tmpdir(), 'evenshare-nginx-'));
  const site = /```nginx\n(.*?)```/s
    .exec(readFileSync('docs/install.md', 'utf8'))[1]
    .replace('127.0.0.1:3000', `127.0.0.1:${upstreamPort}`)
    .replace('listen 443 ssl', `listen 127.0.0.1:${port}`)
    .replace(/ssl_certificate.*/g, '');
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${name};`,
  );
  // The usual size of that buffer is one page of memory, which some machines make larger.
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid pid; error_log stderr; events {}
     http { access_log off; proxy_buffer_size 4k; ${paths.join(' ')} ${site} }`,
  );
  const nginx = spawn(program, ['-p', folder, '-c', 'nginx.conf'], { stdio: 'inherit' });
  const ended = once(nginx, 'close');
  await expect(() => fetch(`http://127.0.0.1:${port}/api/health`)).toPass({ timeout: 10_000 });
  return async () => {
    nginx.kill();
    await ended;
    rmSync(folder, { recursive: true, force: true });
  };
}
