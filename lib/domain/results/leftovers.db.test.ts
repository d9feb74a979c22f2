import { strFromU8, strToU8, unzipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { unpackBundle } from '@/lib/core/bundle/unpack-bundle';
import { verifyBundle } from '@/lib/core/bundle/verify-bundle';
import { totalsOf } from '@/lib/core/explain/round-report';
import { readPabulib } from '@/lib/core/formats/pabulib/read';
import { linkedBudgets } from '@/lib/domain/budgets/linked-budgets';
import { setLeftovers } from '@/lib/domain/budgets/set-leftovers';
import { closeVoting } from '@/lib/domain/lifecycle/close-voting';
import { copyRound } from '@/lib/domain/lifecycle/copy-round';
import { deleteDraft } from '@/lib/domain/lifecycle/delete-draft';
import { importRound } from '@/lib/domain/lifecycle/import-round';
import { openVoting } from '@/lib/domain/lifecycle/open-voting';
import { issueCodes } from '@/lib/domain/voters/issue-codes';
import { ANONYMOUS, COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { changingJson, forge, jsonIn, problemsOf, publish } from '@/test/support/bundles';
import { jsonWith, pathsIn, UNPRINTABLE } from '@/test/support/damage';
import { cast, draftRound, refusalOf, valueOf } from '@/test/support/rounds';
import { runCommand } from '@/test/support/run-command';
import { countRound } from './count-round';
import { roundReport } from './round-report';

const fileOf = (meta, budget, projects, votes) =>
  `META\nkey;value\nunit;Town\nbudget;${budget}\nvote_type;approval\ncurrency;EUR\n${meta}\n` +
  `PROJECTS\nproject_id;cost\n${projects}\nVOTES\nvoter_id;vote\n${votes}\n`;
const CITY = fileOf('instance;2030', 100, '1;70\n2;60\n3;1', '1;1,2\n2;1\n3;3');
const NORTH = fileOf('subunit;North', 50, '1;30\n2;25', '1;1,2\n2;1');
const SOUTH = fileOf('subunit;South', 20, '1;9.50', '1;1');

describe('files imported as one round, with leftovers', () => {
  let published, zip;

  beforeAll(async () => {
    const files = [CITY, NORTH, SOUTH].map((text) => ({
      file: readPabulib(text),
      options: { rule: 'greedy', withdrawn: text === CITY ? ['3'] : undefined },
      receivesLeftovers: text === CITY,
    }));
    const round = valueOf(await importRound(COMMAND_LINE, { files, slug: 'town' }));

    // The receiver is listed first, and must wait for a giver whose count has stopped.
    valueOf(await closeVoting(COMMAND_LINE, round.id));
    const north = { budget: { roundId: round.id, publicId: 'north' } };
    await db().countRun.updateMany({ where: north, data: { status: 'cancelled' } });
    expect(refusalOf(await countRound(round.id))).toBe('count-cancelled');
    expect(await db().budgetResult.count({ where: { budget: { roundId: round.id } } })).toBe(1);
    await db().countRun.updateMany({ where: { status: 'cancelled' }, data: { status: 'queued' } });
    ({ published, zip } = await publish(round));
  });

  test('fund what the receiver alone could not, and verify', () => {
    expect(verifyBundle(zip, { reference: true })).toMatchObject({
      verified: true,
      budgets: [
        { name: 'Town', received: '30.50', recount: { funded: ['1-1', '1-2'] } },
        { name: 'North', recount: { funded: ['2-1'] } },
        { name: 'South', recount: { funded: ['3-1'] } },
      ],
    });
    expect(jsonIn(zip, 'manifest.json').format).toBe(2);
    expect(strFromU8(unzipSync(zip)['town.pb'])).toContain('budget;130.5');
  });

  test('are reported with the money counted once, also when the report is made again', async () => {
    const report = await roundReport(ANONYMOUS, published);
    expect(report.budgets).toMatchObject([
      { received: '30.50', district: null },
      { passedOn: { to: 'Town', amount: '20.00' }, district: 'North' },
      { passedOn: { to: 'Town', amount: '10.50' } },
    ]);
    expect(totalsOf(report.budgets).budget).toBe('170.00');
    await db().$executeRaw`ALTER TABLE "ResultReport" DISABLE TRIGGER USER`;
    await db().resultReport.deleteMany();
    expect(await roundReport(ANONYMOUS, published)).toEqual(report);
  });

  test('get a verdict, and no fault, if what links the budgets is damaged', () => {
    const manifest = jsonIn(zip, 'manifest.json');
    const files = unpackBundle(zip);
    const paths = pathsIn(manifest).filter((path) => /leftover|imported|budgets,\d,id/.test(path));
    expect(paths.length).toBeGreaterThan(10);
    for (const path of paths) {
      for (const odd of [null, 'north', -1, UNPRINTABLE]) {
        const bytes = strToU8(jsonWith(manifest, path, odd));
        expect(problemsOf(new Map(files).set('manifest.json', bytes))).not.toBe('');
      }
    }
  });

  test('do not verify if a giver understates what it spent', () => {
    const less = changingJson(({ budgets }) => (budgets[1].spent = '29.00'));
    const problems = problemsOf(forge(zip, { 'result.json': less }));
    expect(problems).toContain('leftovers received as 30.50, but the other results leave 31.50');
    expect(problems).toContain('North: The result gives “spent” as 29.00');
  });
});

test('leftovers go to the district with the highest turnout, as staff set them', async () => {
  const draft = await draftRound({
    budgets: [
      { costs: ['60'] },
      { name: 'North', district: 'North', costs: ['90'] },
      { name: 'South', district: 'South', costs: ['150'] },
    ],
  });
  const leftover = { to: 'highest-turnout' };
  const links = [
    { id: 'citywide', leftover },
    { id: 'north', leftover, residents: 100 },
    { id: 'south', leftover, residents: 10 },
  ];
  const set = (given) => setLeftovers(COMMAND_LINE, draft.id, given);
  expect((await set(links.slice(0, 2))).error.fields).toHaveProperty('residents-south');
  valueOf(await set(links));
  const back = { ...links[1], leftover: { to: 'budget', budget: 'citywide' } };
  expect(Object.values((await set([back])).error.fields)).toMatchObject([
    { code: 'leftover-cycle' },
  ]);

  const copy = valueOf(await copyRound(COMMAND_LINE, { roundId: draft.id, name: 'Next year' }));
  expect(await linkedBudgets(copy.id)).toMatchObject(links);
  valueOf(await setLeftovers(COMMAND_LINE, copy.id, [{ id: 'citywide' }, back]));
  valueOf(await deleteDraft(COMMAND_LINE, copy.id));

  const round = valueOf(await openVoting(COMMAND_LINE, draft.id));
  expect(refusalOf(await set(links))).toBe('round-frozen');
  for (const [at, count] of [
    [1, 2],
    [2, 1],
  ]) {
    const { districtId, publicId: budget } = draft.budgets[at];
    const codes = valueOf(await issueCodes(COMMAND_LINE, { roundId: round.id, count, districtId }));
    for (const code of codes) {
      valueOf(await cast(round, code, '1', { budget: 'citywide' }));
      valueOf(await cast(round, code, String(at + 1), { budget }));
    }
  }
  expect(verifyBundle((await publish(round)).zip, { reference: true })).toMatchObject({
    verified: true,
    budgets: [{}, {}, { received: '50.00', recount: { funded: ['3'] } }],
  });
});

test.each([
  ['a.pb a.pb', 'a.pb is named twice'],
  ['a.pb b.pb --leftovers-to c.pb', 'must name one of several files'],
  ['a.pb b.pb --own-amount 5', '--own-amount goes with --leftovers-to'],
  ['a.pb c.pb', /a.pb has EUR and .*c.pb has PLN/],
  ['a.pb b.pb --divisible 3 --rule gmes', /b.pb: No project "3"/],
])('import %s is refused', async (line, problem) => {
  const files = { 'a.pb': CITY, 'b.pb': NORTH, 'c.pb': SOUTH.replace('EUR', 'PLN') };
  const { status, err } = await runCommand(`import ${line} --slug refused`, files);
  expect(status).not.toBe(0);
  expect(err).toMatch(problem);
});
