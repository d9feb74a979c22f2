import { execFile } from 'node:child_process';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect } from '../support/fixtures';
import { runCommand } from '../support/server';
import { test } from './fixtures';
import { holdSmallRound, printed } from './small-round';

const LIBRARY_USE = `
import { count, createElection } from 'evenshare/counting';
const election = createElection({
  budget: '900',
  ballotType: 'approval',
  projects: [{ id: 'park', cost: '600' }, { id: 'bench', cost: '299.50' }],
  ballots: [['park'], ['park', 'bench'], ['bench']],
});
const funded: readonly string[] = count(election, { completion: 'add1' }).funded;
console.log(funded.join());
// @ts-expect-error Types that did not resolve would let this pass.
export const mistyped = () => count(election, { completion: 'add2' });
`;

const node = (cwd, ...args) =>
  promisify(execFile)(process.execPath, args, { cwd }).catch((error) => {
    throw new Error(error.stdout + error.stderr);
  });

test('the package stands alone: its files, a round, the count and the library', async ({
  city: { folder, home, data, program, npx },
  startServer,
  browser,
}) => {
  await test.step('no tests, sources or paths of the machine that built it', () => {
    const root = join(folder, 'node_modules', 'evenshare');
    const files = readdirSync(root, { recursive: true }).filter(
      (file) => !file.startsWith('node_modules') && statSync(join(root, file)).isFile(),
    );
    const unwanted = /\.(test|spec)\.|\.map$|(?<!\.d)\.tsx?$|(^|\/)\.(env|data|npmrc)/;
    expect(files.filter((file) => unwanted.test(file))).toEqual([]);
    const places = [
      `${resolve()}/node_modules`,
      `"${resolve()}"`,
      'evenshare-install-',
      '_cacache',
    ];
    const isTied = (bytes) => places.some((place) => bytes.includes(place));
    expect(files.filter((file) => isTied(readFileSync(join(root, file))))).toEqual([]);
  });

  const server = await startServer({ program, data });
  const context = await browser.newContext({ baseURL: server.url });
  await holdSmallRound(await context.newPage(), server, home);
  await context.close();
  const counted = await printed(runCommand(['count', join(home, 'town.pb'), '--json'], {}, npx));
  expect(JSON.parse(counted).funded).toEqual(['a', 'c']);

  await test.step('evenshare/counting under strict TypeScript', async () => {
    const cwd = join(home, 'library');
    mkdirSync(cwd);
    symlinkSync(join(folder, 'node_modules'), join(cwd, 'node_modules'));
    writeFileSync(
      join(cwd, 'use.mts'),
      `declare const console: { log(s: string): void };${LIBRARY_USE}`,
    );
    const tsc = [
      resolve('node_modules/typescript/bin/tsc'),
      '--strict',
      '--lib',
      'es2022',
      'use.mts',
    ];
    await node(cwd, ...tsc, '--module', 'esnext', '--moduleResolution', 'bundler', '--noEmit');
    await node(cwd, ...tsc, '--module', 'nodenext');
    expect((await node(cwd, 'use.mjs')).stdout).toBe('bench,park\n');
  });
});
