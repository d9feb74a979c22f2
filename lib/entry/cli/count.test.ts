import { expect, test } from 'vitest';
import { runCommand } from '@/test/support/run-command';

const TOWN = `META
key;value
budget;12000
currency;EUR
vote_type;approval
min_project_score_threshold;2
categories;parks,roads
budget_per_category;4000,9000
PROJECTS
project_id;cost;category;name
a;3000;parks;Oaks\x1b[2J
b;2000.50;parks;Benches
c;1000;roads;Crossing
VOTES
voter_id;vote
1;a,b
2;a,b,a
3;a,c
`;

const run = (args, text = TOWN) => runCommand(`count ${args}`, { FILE: text });

test('results go to standard output and warnings to standard error', async () => {
  const { status, out, err } = await run('FILE --json');
  expect(status).toBe(0);
  expect(JSON.parse(out)).toMatchObject({
    funded: ['a', 'b', 'c'],
    spent: '6000.50',
    share: '4000/1',
    ballots: 3,
  });
  expect(err).toMatch(/^warning: Line 17: .*repeats/);
});

test('the table names the winners and the limits, and passes on no escape code', async () => {
  const { out } = await run('FILE --file-threshold --file-caps');
  expect(out).toMatch(/^1 +a +3,000.00 +3 +Oaks/m);
  expect(out).toMatch(/^b .* over the cap on parks/m);
  expect(out).toMatch(/^c .* too low a score/m);
  expect(out).toContain('Funded 1 of 3 projects for 3,000.00 EUR, out of 12,000.00 EUR.');
  expect(out).toContain('proportionality is not guaranteed');
  expect(out).not.toContain('\x1b');
});

test.each([
  ['--exclusive a,b --exclusive c,a', ['a']],
  ['--substitutes a,b:1,0', ['a', 'c']],
  ['--min-support 2', ['a', 'b']],
  ['--file-caps --cap parks=2500', ['b', 'c']],
])('%s funds %j', async (flags, funded) => {
  expect(JSON.parse((await run(`FILE --json ${flags}`)).out).funded).toEqual(funded);
});

test.each([
  ['FILE --rule best', TOWN, 2, /Allowed choices/],
  ['FILE --increment much', TOWN, 2, /increment must be an amount/],
  ['FILE --cap parks', TOWN, 2, /parks=50000/],
  ['FILE --utility points', TOWN, 1, /points/],
  ['FILE --exclusive a,z', TOWN, 1, /No project "z"/],
  ['FILE.gone', TOWN, 1, /there is no such file/],
  ['FILE', TOWN.replace('a,c', 'a,z'), 1, /FILE: Line 18: .*"z"/],
  ['FILE --file-caps', TOWN.replace('4000,', ''), 1, /2 categories but 1/],
])('count %s is refused (%#)', async (args, text, status, reason) => {
  expect(await run(args, text)).toEqual({ status, out: '', err: expect.stringMatching(reason) });
});
