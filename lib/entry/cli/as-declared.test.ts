import { expect, test } from 'vitest';
import { runCommand } from '@/test/support/run-command';

const town = (meta, { selected = [1, 0, 1], costs = [60, 50, 30] } = {}) => `META
key;value
budget;100
vote_type;approval
${meta.join('\n')}
PROJECTS
project_id;cost;category;name${selected ? ';selected' : ''}
${['a', 'b', 'c'].map((id, at) => `${id};${costs[at]};parks;Name ${id}${selected ? `;${selected[at]}` : ''}`).join('\n')}
VOTES
voter_id;vote
1;a,b,c
2;a,b
3;a
`;

const run = (line, FILE) => runCommand(line.replace(/ |$/, ' FILE --as-declared$&'), { FILE });
const json = async (line, text) => JSON.parse((await run(`${line} --json`, text)).out);
const POZNAN = ['rule;greedy-custom', 'unit;Poznań'];
const CAPS = ['rule;greedy', 'categories;parks', 'budget_per_category;60'];

test.each([
  [['rule;greedy'], '', 'a,c'],
  [['rule;greedy-exclusive'], '', 'a,c'],
  [['rule;greedy-threshold', 'min_project_score_threshold;2'], '', 'a'],
  [['rule;greedy-threshold', 'min_project_score_threshold;2'], ' --min-score 1', 'a,c'],
  [['rule;greedy-no-skip'], '', 'a'],
  [['rule;greedy-no-skip'], ' --misfit skip', 'a,c'],
  [POZNAN, '', 'a,b'],
  [POZNAN, ' --misfit skip', 'a,c'],
  [POZNAN, ' --last-fit 0.9', 'a'],
  [POZNAN, ' --rule mes', 'a,c'],
  [CAPS, '', 'a'],
  [CAPS, ' --cap parks=90', 'a,c'],
  [[...CAPS, 'leftover_budget;Fund additional projects that fit'], '', 'a,c'],
  [[...CAPS, 'leftover_budget;Fund additional projects that fit'], ' --no-top-up', 'a'],
  [['rule;greedy', 'leftover_budget;Partially fund one additional project'], '', 'a,c,b'],
  [['rule;equalshares'], '', 'a'],
  [['rule;unknown'], ' --rule greedy', 'a,c'],
])('%j%s funds %s, whoever the file says won', async (meta, flags, funded) => {
  for (const selected of [[0, 1, 0], null]) {
    const result = await json(`count${flags}`, town(meta, { selected }));
    expect(result.funded.join()).toBe(funded);
    expect('official' in result).toBe(selected !== null);
  }
});

test('equal shares is raised until it overspends, and compared if the file says so', async () => {
  const { options } = await json('count', town(['rule;equalshares/add1-comparison']));
  expect(options).toMatchObject({
    rule: 'mes',
    completion: 'add1',
    stop: 'overspend',
    comparison: 'satisfaction',
  });
});

test('a withdrawn project does not stop the count', async () => {
  const result = await json('count', town(['rule;greedy-no-skip'], { costs: [60, 999999999, 30] }));
  expect(result).toMatchObject({ funded: ['a', 'c'], excluded: [{ reason: 'withdrawn' }] });
});

test.each([
  [['rule;unknown'], '"unknown"'],
  [['rule;constructor'], '"constructor"'],
  [['unit;Town'], 'no "rule"'],
])('%j is refused', async (meta, named) => {
  expect(await run('count', town(meta))).toMatchObject({
    status: 1,
    out: '',
    err: expect.stringContaining(named),
  });
});

test('a custom rule that is not known draws a warning with the comment', async () => {
  const { status, err } = await run('count', town(['rule;greedy-custom', 'comment;By the mayor']));
  expect([status, err]).toEqual([0, expect.stringContaining('"By the mayor"')]);
});

test('a mark of 2 is a winner only where it is the reserve’s', async () => {
  const official = async (meta, selected) =>
    (await json('count', town(meta, { selected }))).official;
  expect(await official(POZNAN, [1, 2, 3])).toEqual({ agrees: true, missing: [], extra: [] });
  expect(await official(['rule;greedy-no-skip'], [1, 2, 0])).toMatchObject({ agrees: true });
  expect(await official(POZNAN, [1, 0, 1])).toEqual({
    agrees: false,
    missing: ['c'],
    extra: ['b'],
  });
});

test.each(['count', 'compare', 'check'])('%s names the projects that differ', async (command) => {
  const { out } = await run(command, town(POZNAN));
  expect(out).toContain('Official winner, not funded here: c Name c');
  expect(out).toContain('Funded here, not an official winner: b Name b');
  expect((await run(command, town(['rule;greedy']))).out).toContain('agrees with the official');
});

test('compare keeps the stop for greedy and the threshold for every rule', async () => {
  const { rules } = await json('compare', town([...POZNAN, 'min_project_score_threshold;2']));
  expect(rules[0]).toMatchObject({ funded: ['a', 'b'], reserve: '10.00' });
  expect(rules.slice(1).map(({ options }) => [options.minScore, options.misfit])).toEqual(
    Array(5).fill(['2', undefined]),
  );
});

test('--decisions reads the question column, and compare shows majority rule beside it', async () => {
  const options = ['y1;1;One', 'n1;1;One', 'y2;1;Two', 'n2;1;Two', 'y3;1;Three', 'n3;1;Three'];
  const FILE = [
    'META\nkey;value\nbudget;3\nrule;equalshares/add1\nvote_type;approval\nPROJECTS\nproject_id;cost;question',
    ...options,
    'VOTES\nvoter_id;vote\n1;y1,y2,y3\n2;y1,y2,y3\n3;n1,n2,n3\n',
  ].join('\n');
  for (const line of ['count FILE --decisions', 'count FILE --decisions --as-declared']) {
    expect((await runCommand(line, { FILE })).out).toContain('Decided 3 of 3');
  }
  const { rules } = JSON.parse((await runCommand('compare FILE --decisions --json', { FILE })).out);
  expect(rules.map(({ funded }) => funded.join())).toEqual(['y1,y2,y3', 'y1,y2,n3']);
});
