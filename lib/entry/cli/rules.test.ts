import { expect, test } from 'vitest';
import { runCommand } from '@/test/support/run-command';

const pabulib = (budget, projects, votes) =>
  [
    ...['META', 'key;value', `budget;${budget}`, 'currency;EUR', 'vote_type;approval'],
    ...['PROJECTS', 'project_id;cost;selected', ...projects],
    ...['VOTES', 'voter_id;vote', ...votes.map((vote, at) => `v${at + 1};${vote}`), ''],
  ].join('\n');

const HALVES = pabulib(
  40,
  ['n1;20;1', 'n2;20;1', 's1;10;0', 's2;10;0'],
  ['n1,n2', 'n1,n2', 'n1,n2', 's1,s2', 's1,s2', ''],
);
const HELENKA = pabulib(100, ['big;100;1', 'small;2;0'], [...Array(19).fill('big'), 'small']);
const ROAD = pabulib(2, ['g;1;0', 'road;2;0'], ['g', 'g', '']);
const PARTS =
  '\ufeffvoter_id;project_id;from;to\r\nv1;road;0;1\r\nv2;road;0;1\r\nv3;road;0,5;2\r\n';

const run = (line, more) => runCommand(line, { HALVES, HELENKA, ROAD, PARTS, ...more });
const json = async (line) => JSON.parse((await run(`${line} --json`)).out);

test('count names the Helenka paradox, and bos avoids it', async () => {
  expect((await run('count HELENKA')).out).toContain(
    '98.00 EUR is unspent because project big, with 19 supporters, misses by 2.00 EUR.',
  );
  expect(await json('count HELENKA')).toMatchObject({ helenka: { project: 'big' } });
  const { out } = await run('count HELENKA --rule bos');
  expect(out).toMatch(/^1 +big .* bought by overspending/m);
  expect(out).not.toContain('Helenka');
});

test('count fills seats, and funds the stretches of a cake', async () => {
  expect((await run('count HALVES --rule pav --seats 2')).out).toMatch(
    /^1 +n1 +3\n2 +s1 +2\n\nFilled 2 of 2 seats from 4 candidates/m,
  );
  expect((await run('count ROAD --cake PARTS')).out).toMatch(
    /road .* 50.0% funded; 0.50 to 1.50$/m,
  );
});

test('compare gives the figures of each rule, and the reason for one that does not suit', async () => {
  const { ballots, rules } = await json('compare HALVES --rules greedy,mes:none,fres,ear');
  expect(ballots).toBe(6);
  expect(rules).toMatchObject([
    {
      funded: ['n1', 'n2'],
      spent: '40.00',
      votersWithNothing: 3,
      projectsPerVoter: '1.0000',
      inequality: '0.5000',
      ejrPlusViolations: [
        { project: 's1', voters: 2 },
        { project: 's2', voters: 2 },
      ],
    },
    // Voters get 20, 20, 20, 10, 10 and 0: the 15 pairs differ by 140, and 140 / (6 × 80) = 0.2917.
    {
      spent: '30.00',
      votersWithNothing: 1,
      projectsPerVoter: '0.8333',
      inequality: '0.2917',
      ejrPlusViolations: [],
    },
    { fractions: { n1: '1/1', s1: '1/1', s2: '1/3' }, spent: '33.33', projectsPerVoter: '0.9444' },
    { refused: { code: 'unsuitable-options' } },
  ]);

  const { out } = await run('compare HALVES --completion utilitarian');
  expect(out).toMatch(/^greedy +utilitarian +2 +40.00 +100.0% +3 +1.00 +0.500 +2$/m);
  expect(out).toMatch(/^fres +none +2 \+ 1 in part /m);
  expect(out.match(/^[a-z]+(?= {2})/gm)).toEqual([
    'greedy',
    'mes',
    'ees',
    'bos',
    'fres',
    'phragmen',
  ]);
});

test('check passes a true result and fails a changed one', async () => {
  const result = await json('count HALVES');
  const check = (changed) => run('check HALVES --result SAVED', { SAVED: JSON.stringify(changed) });
  const passed = await check(result);
  expect(passed).toMatchObject({ status: 0, out: (await run('check HALVES')).out });
  expect(passed.out).toMatch(/^n1 +20 +3 +20.00 /m);
  expect(passed.out).toMatch(
    /Budget: holds.*\nPayment table: holds.*\nEJR\+ up to one project: holds/,
  );

  const swapped = await check(JSON.parse(JSON.stringify(result).replace(/"s1"/g, '"n2"')));
  expect(swapped.status).toBe(1);
  expect(swapped.out).toMatch(
    /Budget: FAILS.*\nPayment table: FAILS.\n {2}n2: its supporters pay less/,
  );

  expect(await check({ ...result, spent: '3.00' })).toMatchObject({
    status: 1,
    err: expect.stringContaining('says that 3.00 is spent, but its winners cost 40.00'),
  });

  const selected = await run('check HALVES --selected');
  expect(selected.status).toBe(1);
  expect(selected.out).toMatch(/EJR\+ up to one project: FAILS.*\n {2}s1: even with it, 2 of its/);
  expect((await run('check HALVES --funded n1,s2')).status).toBe(0);
});

test.each([
  ['count HALVES --rule pav', {}, 1, /cannot weigh costs/],
  ['count HALVES --seats 0', {}, 2, /seats must be a whole number above 0/],
  ['count ROAD --cake PARTS --rule mes', {}, 1, /Only gmes/],
  ['count ROAD --cake BAD', { BAD: PARTS.replace('v2', 'v9') }, 1, /Line 3: .* no voter "v9"/],
  [
    'count ROAD --cake BAD',
    { BAD: PARTS.replace('0,5', 'half') },
    1,
    /Line 4: "half" in C4 is not a number/,
  ],
  [
    'count ROAD --cake BAD',
    { BAD: PARTS.replace(';2', ';3') },
    1,
    /its cost of 2, not from 0.5 to 3/,
  ],
  ['compare HALVES --rules mes,best', {}, 2, /The rules are: mes, greedy/],
  ['check HALVES --funded n1,x', {}, 1, /No project "x"/],
  ['check HALVES --funded n1 --rule bos', {}, 2, /cannot be used with/],
  ['check HALVES --result BAD', { BAD: '{"funded":[]}' }, 1, /not the output of count --json/],
])('%s is refused with the cause', async (line, files, status, cause) => {
  expect(await run(line, files)).toEqual({ status, out: '', err: expect.stringMatching(cause) });
});
