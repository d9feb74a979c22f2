import { beforeAll, expect, test } from 'vitest';
import { writeXlsx } from '@/lib/core/formats/sheet/write-xlsx';
import { openVoting } from '@/lib/domain/lifecycle/open-voting';
import { identifyVoter } from '@/lib/domain/voters/identify-voter';
import { db } from '@/lib/platform/db/client';
import { importRoll, problemsIn, TWO_DISTRICTS, upload } from '@/test/support/imports';
import { draftRound, openRound, person, refusalOf, valueOf } from '@/test/support/rounds';
import { SAVED_AS } from '@/test/support/saved-as';
import { importProjects } from './projects/import-projects';
import { planProjects } from './projects/plan-projects';
import { confirmRoll } from './roll/confirm-roll';
import { processRoll } from './roll/process-roll';
import { loadRoll } from './stored-file';
import { templateFor } from './template';
import { uploadImport } from './upload-import';

const ROLL = `id;name;email;district
001;Łucja Bąk;Lucja@Example.org;north
002;Ben Ode;;South
;Cleo Ray;cleo@example.org;
`;

let admin;
beforeAll(async () => void (admin = await person('administrator')));

async function votersOf({ id: roundId }) {
  const query = { where: { roundId }, include: { district: true }, orderBy: { name: 'asc' } };
  const voters = await db().voter.findMany(query);
  return voters.map((voter) => [voter.externalId, voter.name, voter.email, voter.district?.name]);
}

test('an upload is stored whole or not at all, and only for those who may import it', async () => {
  const round = await draftRound();
  const bytes = Buffer.alloc(2_500_000, 'abcdefg');
  const body = [bytes.subarray(0, 7), bytes.subarray(7)];
  const send = (actor, changes) =>
    uploadImport(actor, round, {
      kind: 'roll',
      fileName: 'a',
      size: bytes.length,
      body,
      ...changes,
    });
  expect(refusalOf(await send(await person('clerk')))).toBe('forbidden');
  expect(refusalOf(await send(admin, { size: bytes.length + 1 }))).toBe('upload-incomplete');
  expect(refusalOf(await send(admin, { size: 2 ** 30 }))).toBe('body-too-large');
  expect(refusalOf(await send(admin, { kind: 'paper' }))).toBe('voting-not-open');
  expect(await db().import.count()).toBe(0);
  expect(bytes.equals(await loadRoll(valueOf(await send(admin))))).toBe(true);
  await db().import.deleteMany();
});

test('a roll imports once, however it is saved, and a later file corrects it', async () => {
  const round = await draftRound({ budgets: TWO_DISTRICTS });
  expect(await importRoll(admin, round, ROLL)).toMatchObject({ added: 3, sample: [] });
  const rows = ROLL.split('\n').map((line) => line.split(';'));
  for (const again of [SAVED_AS['a Windows code page'](ROLL), writeXlsx([{ name: 'A', rows }])]) {
    expect(await importRoll(admin, round, again)).toMatchObject({ added: 0, unchanged: 3 });
  }
  const later = 'Voter number,E-mail,District\n003,cleo@example.org,North\n002,ben@example.org,\n';
  expect(await importRoll(admin, round, later)).toMatchObject({ added: 0, updated: 2 });
  expect(await votersOf(round)).toEqual([
    ['002', 'Ben Ode', 'ben@example.org', 'South'],
    ['003', 'Cleo Ray', 'cleo@example.org', 'North'],
    ['001', 'Łucja Bąk', 'lucja@example.org', 'North'],
  ]);
  expect(await db().importPart.count()).toBe(0);
});

test('a roll with problems names their cells and changes nothing', async () => {
  const round = await openRound({ budgets: TWO_DISTRICTS, voters: 1 });
  await importRoll(admin, round, ROLL);
  const before = await votersOf(round);
  const report = await importRoll(
    admin,
    round,
    `id;email;district;name
010;good@example.org;North
010;;
011;GOOD@example.org;
012;not an address;East
;;;Nobody
013;lucja@example.org;
002;;North
014;Jan@Müller.de;
015;jan@xn--mller-kva.de;
`,
  );
  expect(problemsIn(report)).toEqual([
    'A3 repeated-id',
    'B4 repeated-email',
    'B5 bad-email',
    'C5 unknown-district',
    'A6 no-identity',
    'B7 email-taken',
    'C8 district-frozen',
    'B10 repeated-email',
  ]);
  expect(await votersOf(round)).toEqual(before);
  expect((await importRoll(admin, round, 'name\nAda')).unreadable).toContain(
    'headed "id" or "email"',
  );
});

test('dates of birth whose order nothing settles are read with a warning', async () => {
  const round = await draftRound();
  const identification = { ages: { on: '2026-01-01', min: 16 } };
  await db().round.update({ where: { id: round.id }, data: { identification } });
  for (const [dates, warnings] of [
    [['3/4/1985', '1985-03-27', '27.3.1985'], [expect.stringContaining('read as 3 April')]],
    [['3/4/1985', '27/03/1985'], []],
    [['3.4.1985', '4/4/1985', '1985-03-04'], []],
  ]) {
    const rows = dates.map((date, at) => `${at + 1};${date}`);
    const id = await upload(admin, round, 'roll', ['id;born', ...rows].join('\n'));
    await processRoll(id);
    const { report } = await db().import.findUnique({ where: { id } });
    expect(report, dates.join()).toMatchObject({ problemCount: 0, warnings });
  }
});

test('a number in another case is the same voter, and one that lost its zeros is asked about', async () => {
  const round = await draftRound();
  await importRoll(admin, round, 'id\n00123\nAB7');
  expect(await importRoll(admin, round, 'id\nab7')).toMatchObject({ added: 0, unchanged: 1 });
  const report = await importRoll(admin, round, 'id\n123.0\n-----\nTotal: 1');
  expect(report.nearMatches).toMatchObject([{ row: 2, candidates: [{ person: '00123' }] }]);
  expect(problemsIn(report)).toEqual(['A3 no-identity', 'A4 no-identity']);
});

test('a roll is checked again as it is applied, and takes in whoever voted before it came', async () => {
  const draft = await draftRound({ budgets: TWO_DISTRICTS, emailVoting: 'open' });
  await importRoll(admin, draft, ROLL);
  const move = await upload(admin, draft, 'roll', 'id;district\n002;North');
  await processRoll(move);
  const round = valueOf(await openVoting(admin, draft.id));
  valueOf(await confirmRoll(admin, move));
  await Promise.all([processRoll(move), processRoll(move)]);
  const { report } = await db().import.findUnique({ where: { id: move } });
  expect(problemsIn(report)).toEqual(['B2 district-frozen']);

  const early = await person();
  const voter = await identifyVoter(early, round);
  await importRoll(admin, round, `id;email\n900;${early.user.email}`);
  expect(await identifyVoter(early, round)).toMatchObject({ id: voter.id, externalId: '900' });
});

test('projects import once, with their ids, amounts and budgets as people write them', async () => {
  const round = await draftRound({
    budgets: TWO_DISTRICTS.map((budget) => ({ ...budget, costs: [] })),
  });
  const file = `Projects 2026
ID;Title;Cost (EUR);Budget;Category;Lat;Lon;Notes
007;Library;1 070 000,00;citywide;Culture, Schools;52,2;-1,5
;Bench;12.500;North;culture
1;=Mural;€ 7,50;South side
;Total;1 082 507,50
`;
  const id = await upload(admin, round, 'projects', file);
  expect((await planProjects(round, id)).report).toMatchObject({
    added: 3,
    ignoredColumns: ['Notes'],
  });
  valueOf(await importProjects(admin, id, 'approved'));
  expect(refusalOf(await importProjects(admin, id, 'approved'))).toBe('import-finished');
  valueOf(await importProjects(admin, await upload(admin, round, 'projects', file), 'approved'));

  const query = {
    where: { roundId: round.id },
    include: { budget: true },
    orderBy: { publicId: 'asc' },
  };
  const projects = await db().project.findMany(query);
  expect(
    projects.map((p) => `${p.publicId} ${p.name} ${p.cost} ${p.budget.name} ${p.categories}`),
  ).toEqual([
    '007 Library 1070000 Citywide Culture,Schools',
    '1 =Mural 7.5 South side ',
    '2 Bench 12500 North side Culture',
  ]);
  expect(projects[0]).toMatchObject({ latitude: 52.2, longitude: -1.5, status: 'approved' });

  const faulty = await upload(
    admin,
    round,
    'projects',
    'id;name;cost;budget\n;Good;1;North\n007;Other;1;North\n;Bench;1;North\n;A;1,234;East\n;good;1;North\n;B;1;',
  );
  expect(problemsIn((await planProjects(round, faulty)).report)).toEqual([
    'A3 id-taken',
    'C4 cost-differs',
    'C5 ambiguous',
    'D5 unknown-budget',
    'B6 repeated-name',
    'D7 no-budget',
  ]);
  expect(refusalOf(await importProjects(admin, faulty, 'approved'))).toBe('import-has-problems');
  valueOf(await openVoting(admin, round.id));
  expect(refusalOf(await importProjects(admin, faulty, 'approved'))).toBe('round-frozen');
  expect(await db().project.count({ where: { roundId: round.id } })).toBe(3);
});

test.each(['csv', 'xlsx'])('the %s templates are read with every column known', async (format) => {
  const round = await draftRound({ budgets: TWO_DISTRICTS });
  const empty = { added: 0, problemCount: 0, ignoredColumns: [] };
  for (const kind of ['projects', 'roll']) {
    const id = await upload(admin, round, kind, await templateFor(kind, round.id, format));
    await processRoll(id);
    const { report } = await (kind === 'roll'
      ? db().import.findUnique({ where: { id } })
      : planProjects(round, id));
    expect(report).toMatchObject(empty);
    expect(report.unreadable).toBeUndefined();
  }
});
