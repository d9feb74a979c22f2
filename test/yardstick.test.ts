import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';

const YARDSTICK = fileURLToPath(new URL('../scripts/bench/count/yardstick.mjs', import.meta.url));

// Most votes first spends all 100 on the pool and the gym. Under equal shares the pool takes most
// of its six voters' money, and the other four can pay for the trees once add1 gives each 11.
const ELECTION = `META
key;value
budget;100
vote_type;approval
PROJECTS
project_id;cost
gym;42
trees;41
pool;58
VOTES
voter_id;vote
1;pool,gym
2;gym,pool
3;pool,gym
4;pool,gym
5;pool,gym
6;pool
7;trees
8;trees
9;trees
10;trees
`;

it("the benchmark's yardstick funds a minority's project that most votes first leaves out", () => {
  const folder = mkdtempSync(join(tmpdir(), 'evenshare-yardstick-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'town.pb');
  writeFileSync(file, ELECTION);

  const output = execFileSync(process.execPath, [YARDSTICK, file], { encoding: 'utf8' });

  expect(JSON.parse(output)).toEqual({ funded: ['pool', 'trees'] });
});
