import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { leaseEmbeddedDatabase } from '@/lib/platform/db/embedded/lease';
import { findPostmaster } from '@/lib/platform/db/embedded/postmaster';
import { packageRoot } from '@/lib/platform/env/package-root';
import { findFreePort } from '@/lib/platform/env/ports';

/** How to run `evenshare`: a command, and options for `spawn`. */
const CHECKOUT = { command: [process.execPath, join(packageRoot(), 'bin', 'evenshare.js')] };

/** Starts the built command line, with none of the settings of whoever runs the tests. */
function launch(args, env, { command: [file, ...first], ...options } = CHECKOUT) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(DATABASE_URL|MAIL_FROM|FORCE_COLOR|(EVENSHARE|SMTP|SMS|OIDC)_)/.test(name),
  );
  const child = spawn(file, [...first, ...args], {
    ...options,
    env: { ...Object.fromEntries(inherited), ...options.env, ...env },
  });
  const printed = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (printed.stdout += chunk));
  child.stderr.on('data', (chunk) => (printed.stderr += chunk));
  const finished = once(child, 'close').then(([status]) => ({ status, ...printed }));
  return { child, printed, finished };
}

/** Runs `evenshare ARGS` to its end: { status, stdout, stderr }. */
export const runCommand = (args, env = {}, program = undefined) =>
  launch(args, env, program).finished;

/** `evenshare serve` on the production build, with a scratch data directory and a free port. */
export class TestServer {
  static async start({
    env = {},
    args = [],
    port = undefined,
    data = undefined,
    program = undefined,
  } = {}) {
    const server = Object.assign(new TestServer(), { env, args, program });
    server.data = data ?? mkdtempSync(join(tmpdir(), 'evenshare-e2e-'));
    server.port = port ?? (await findFreePort());
    server.url = `http://localhost:${server.port}`;
    await server.start();
    return server;
  }

  async start() {
    const args = ['serve', '--port', String(this.port), '--data', this.data, ...this.args];
    const running = (this.running = launch(args, this.env, this.program));
    while (!running.printed.stdout.includes('Evenshare is running')) {
      const ended = await Promise.race([running.finished, sleep(25)]);
      if (ended) throw new Error(`The server did not start:\n${this.output}`);
    }
  }

  /** Everything that it has printed since it last started. */
  get output() {
    return this.running.printed.stdout + this.running.printed.stderr;
  }

  /** The environment in which lib, or another server, works on this one's data. */
  get settings() {
    const read = (name) => readFileSync(join(this.data, name), 'utf8').trim();
    const embedded = () =>
      `postgresql://evenshare:${read('database-password')}@127.0.0.1:${findPostmaster(this.data).port}/evenshare`;
    return {
      DATABASE_URL: this.env.DATABASE_URL ?? embedded(),
      EVENSHARE_SECRET: this.env.EVENSHARE_SECRET ?? read('secret'),
      EVENSHARE_URL: this.env.EVENSHARE_URL ?? this.url,
    };
  }

  /** Runs a command on this server's data: { status, stdout, stderr }. */
  cli(...args) {
    return runCommand(args, { ...this.env, EVENSHARE_DATA: this.data }, this.program);
  }

  /** Resolves to the exit status. SIGKILL leaves the database running, as a crash does. */
  async stop(signal = 'SIGTERM') {
    this.running.child.kill(signal);
    return (await this.running.finished).status;
  }

  crashDatabase() {
    process.kill(findPostmaster(this.data).pid, 'SIGKILL');
  }

  async remove() {
    await this.stop();
    if (findPostmaster(this.data)) await (await leaseEmbeddedDatabase(this.data)).release();
    rmSync(this.data, { recursive: true, force: true });
  }
}
