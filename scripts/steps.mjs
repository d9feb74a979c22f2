// The steps behind the npm scripts. Each does nothing if its output is up to date.
// Only Node's own modules are imported, as this also runs before anything is installed.
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { makePortable } from './make-portable.mjs';
import { notices, NOTICES_FILE } from './notices.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
process.env.NEXT_TELEMETRY_DISABLED = '1';

const SHARED_SOURCES = ['lib', 'messages', 'package-lock.json', 'tsconfig.json'];
// Next.js names server actions after this key. With one for all builds, a form that one build has
// shown can be sent to another. It encrypts nothing: the server sets its own key at start.
const ACTION_NAMING_KEY = Buffer.alloc(32).toString('base64');
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

export function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { stdio: 'inherit', ...options });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

function programOf(packageName) {
  const { bin } = readJson(`node_modules/${packageName}/package.json`);
  return `node_modules/${packageName}/${typeof bin === 'string' ? bin : Object.values(bin)[0]}`;
}

/** Runs the program of an installed package. */
export function runTool(packageName, args, env = {}) {
  run(process.execPath, [programOf(packageName), ...args], { env: { ...process.env, ...env } });
}

/** For programs that use one core each, given as `[packageName, ...args]`. */
export async function runToolsTogether(...tools) {
  const exits = await Promise.all(
    tools.map(([packageName, ...args]) =>
      once(
        spawn(process.execPath, [programOf(packageName), ...args], { stdio: 'inherit' }),
        'exit',
      ),
    ),
  );
  if (exits.some(([status]) => status !== 0)) process.exit(1);
}

export function install() {
  const isInstalled = ([path, { version, optional, devOptional }]) =>
    existsSync(`${path}/package.json`)
      ? readJson(`${path}/package.json`).version.replace(/^v/, '') === version
      : optional || devOptional;
  const { '': _project, ...packages } = readJson('package-lock.json').packages;
  if (Object.entries(packages).every(isInstalled)) return;

  console.error('Installing packages…');
  const command = existsSync('node_modules') ? ['install', '--no-save'] : ['ci'];
  // The npm that runs this passes its own flags down, as in `npm install --global GIT_URL`.
  const flags = ['--include=dev', '--ignore-scripts', '--no-global', '--no-dry-run'];
  run('npm', [...command, ...flags], {
    shell: process.platform === 'win32',
  });
}

export function generateClient() {
  unlessFresh('lib/platform/db/generated', ['prisma/schema', 'package-lock.json'], () =>
    // Naming any program as the schema engine keeps Prisma from downloading one.
    runTool('prisma', ['generate', '--no-hints'], {
      PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
      CHECKPOINT_DISABLE: '1',
    }),
  );
}

export function buildCommandLine() {
  unlessFresh('dist', [...SHARED_SOURCES, 'package.json', 'scripts/build-cli.mjs'], () =>
    run(process.execPath, ['scripts/build-cli.mjs']),
  );
}

export function buildPages() {
  const sources = [
    'app',
    'components',
    'instrumentation-client.ts',
    'next.config.js',
    'postcss.config.js',
  ];
  unlessFresh('.next', [...SHARED_SOURCES, ...sources, 'scripts/make-portable.mjs'], () => {
    runTool('next', ['build'], {
      NODE_ENV: 'production',
      NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: ACTION_NAMING_KEY,
    });
    makePortable();
  });
  writeFileSync(NOTICES_FILE, notices());
}

export function build() {
  install();
  generateClient();
  buildCommandLine();
  buildPages();
}

function unlessFresh(output, sources, make) {
  const stamp = `${output}/.sources`;
  const digest = digestOf(sources);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  rmSync(stamp, { force: true });
  make();
  writeFileSync(stamp, digest);
}

function digestOf(sources) {
  const hash = createHash('sha256');
  const visit = (path) => {
    if (!existsSync(path) || /\.test\.tsx?$/.test(path)) return;
    if (statSync(path).isFile()) hash.update(`${path}\0`).update(readFileSync(path));
    else for (const name of readdirSync(path).sort()) visit(`${path}/${name}`);
  };
  sources.forEach(visit);
  return hash.digest('hex');
}
