import { expect, test } from 'vitest';
import { checkBallotFile } from '@/lib/core/bundle/check-ballot-file';
import { markedProjects, pabulibMeta } from '@/lib/core/bundle/pabulib-meta';
import { count, createElection } from '@/lib/core/counting';
import { compareWithOfficial } from '@/lib/core/formats/pabulib/official';
import { readPabulib } from '@/lib/core/formats/pabulib/read';
import { writePabulib } from '@/lib/core/formats/pabulib/write';
import { runCommand } from '@/test/support/run-command';

const COSTS = { a: '60', b: '50', c: '30', d: '5' };
const BALLOTS = ['abcd', 'abc', 'ab', 'a'];
const AT = '2030-01-01T00:00:00Z';

function exported(options, { costs = COSTS, ballots = BALLOTS, origin } = {}) {
  const projects = Object.entries(costs).map(([id, cost]) => ({
    id,
    cost,
    name: id,
    categories: ['parks'],
  }));
  const election = createElection({
    budget: '100',
    ballotType: 'approval',
    projects,
    ballots: ballots.map((marks) => [...marks]),
  });
  const result = count(election, options);
  const budget = {
    name: 'North',
    amount: '100',
    ballotType: 'approval',
    limits: {},
    withdrawn: [],
    options: result.options,
    projects,
    origin,
  };
  const settings = {
    city: 'Riverton',
    country: 'Ireland',
    timeZone: 'UTC',
    openedAt: AT,
    budgets: [budget],
  };
  const text = writePabulib({
    election: { ...election, projects: markedProjects(election, result) },
    meta: pabulibMeta(settings, budget, AT, election, result),
  });
  return { text, file: readPabulib(text), result, budget };
}

const counted = async (flags, FILE) =>
  JSON.parse((await runCommand(`count FILE --json ${flags}`, { FILE })).out);
const greedy = (options) => ({ rule: 'greedy', ...options });

test.each([
  [greedy(), {}, 'greedy'],
  [greedy({ minShare: '1/2' }), {}, 'greedy-threshold'],
  [greedy(), { ballots: ['abc', 'ab', 'a'] }, 'greedy-threshold'],
  [greedy({ misfit: 'stop' }), {}, 'greedy-no-skip'],
  [greedy({ lastFit: '0.8' }), {}, 'unknown'],
  [greedy({ lastFit: '0.8' }), { origin: { unit: 'Poznań' } }, 'greedy-custom'],
  [greedy({ lastPart: true }), {}, 'unknown'],
  [
    greedy({ categoryCaps: [{ category: 'parks', cap: '70' }], topUp: true, withdrawn: ['c'] }),
    {},
    'unknown',
  ],
  // Pabulib would give the tie to the first listed.
  [greedy(), { costs: { a: '70', b: '60' }, ballots: ['ab'] }, 'unknown'],
  [{ completion: 'none' }, {}, 'equalshares'],
  [{ completion: 'add1', stop: 'overspend' }, {}, 'equalshares/add1'],
  [{ completion: 'add1', comparison: 'satisfaction' }, {}, 'equalshares/add1-comparison'],
  [{ completion: 'add1', comparison: 'exclusion' }, {}, 'equalshares/add1'],
  [{ completion: 'utilitarian', utility: 'count', ties: ['dearest'] }, {}, 'unknown'],
  [
    {
      exclusiveGroups: [['a', 'd']],
      substituteGroups: [{ projects: ['b', 'c'], factors: ['1', '1/4'] }],
      minCostShare: '1/3',
      minSupport: 1,
      increment: '0.5',
      start: 'whole',
    },
    {},
    'equalshares/add1',
  ],
  [{ rule: 'gmes', divisible: ['b'] }, {}, 'unknown'],
  [{ rule: 'pav', seats: 2 }, {}, 'unknown'],
])('an export of %j with %j says %s, and can be counted again', async (options, setting, rule) => {
  const { text, file, result, budget } = exported(options, setting);
  expect(file.meta.rule).toBe(rule);
  expect(compareWithOfficial(file, result.funded).agrees).toBe(true);
  expect(checkBallotFile(file, budget, result.funded)).toEqual([]);
  expect(await counted(file.meta.comment.split('flags: ')[1], text)).toMatchObject(result);
  if (rule !== 'unknown') expect((await counted('--as-declared', text)).official.agrees).toBe(true);
});

test('verify objects to a name that gives other winners', () => {
  const { text, budget, result } = exported(greedy());
  const renamed = readPabulib(text.replace('rule;greedy', 'rule;greedy-no-skip'));
  expect(checkBallotFile(renamed, budget, result.funded)).toMatchObject([{ setting: 'rule' }]);
});

test('the place is the imported file’s, or else the city’s', () => {
  const origin = {
    country: 'Poland',
    unit: 'Gdynia',
    district: 'Orłowo',
    subunit: 'Orłowo | small',
  };
  expect(exported({}, { origin }).file.meta).toMatchObject(origin);
  expect(exported({}).file.meta).toMatchObject({ country: 'Ireland', unit: 'Riverton' });
});
