import { beforeAll, expect, test } from 'vitest';
import { addVoter, correctVoter } from '@/lib/domain/voters/edit-roll';
import { votersKnownAs } from '@/lib/domain/voters/find-voters';
import { identifyVoter } from '@/lib/domain/voters/identify-voter';
import { db } from '@/lib/platform/db/client';
import { importRoll, problemsIn, upload } from '@/test/support/imports';
import { draftRound, openRound, person, valueOf } from '@/test/support/rounds';
import { confirmRoll } from './confirm-roll';
import { importRollFile } from './import-roll-file';
import { processRoll } from './process-roll';
import { settleNearMatches } from './settle-near-matches';

let admin;
beforeAll(async () => void (admin = await person('administrator')));

const load = async (round, text, rest) =>
  valueOf(await importRollFile(admin, round.id, Buffer.from(text), { rest }));
const sizeOf = ({ id }) => db().voter.count({ where: { roundId: id, source: 'roll' } });
const fileOf = (voter) =>
  `${Object.keys(voter).join(';').replace('externalId', 'id')}\n${Object.values(voter).join(';')}`;

test.each([
  [
    { name: 'Ada Bąk', email: 'a@example.org' },
    { name: 'BAK, Ada', email: 'b@example.org' },
  ],
  [{ email: 'a@example.org' }, { email: 'b@example.org' }],
  [
    { externalId: '1', name: 'Ada Bąk' },
    { name: 'Ada Bak', email: 'a@example.org' },
  ],
  [
    { externalId: '1', name: 'Ada Bąk', address: '1 Oak Street' },
    { externalId: '2', name: 'Ada Bąk', address: '1 Oak St.' },
  ],
  [{ externalId: '007' }, { externalId: '7' }],
  [{ externalId: 'AB1' }, { externalId: 'ab1' }],
  [{ externalId: '850101-1234' }, { externalId: '8501011234' }],
  [{ nationalNumber: '085.0101-x' }, { nationalNumber: '850101X' }],
])('%o does not come in again as %o while voting is open', async (first, again) => {
  const round = await openRound({ voters: 1 });
  await load(round, fileOf(first));
  expect(await sizeOf(round)).toBe(1);
  await load(round, fileOf(again));
  expect((await addVoter(admin, { roundId: round.id, ...again })).ok).toBe(false);
  expect(await sizeOf(round)).toBe(1);
});

test('staff say who each near match is, and only then is the file imported', async () => {
  const round = await openRound({ voters: 1, emailVoting: 'roll' });
  const head = 'id;name;email;address\n';
  await load(round, `${head};Ada Ode;a@example.org;\n007;Ben Ray;;1 Oak St\n8;Cy Fox;;`);
  const signIn = (email) => identifyVoter({ user: { email } }, round);
  const ada = await signIn('a@example.org');
  const file = `${head};Ada Ode;new@example.org;\n7;Bo;;\n9;Ben Ray;;Mill Lane 40\n1-2;;;\n12;;;`;
  const id = await upload(admin, round, 'roll', file);
  const step = async (action) => {
    valueOf(await action);
    await processRoll(id);
    return (await db().import.findUnique({ where: { id } })).report;
  };
  await processRoll(id);
  expect((await step(confirmRoll(admin, id))).nearMatches).toMatchObject([
    { row: 2, reason: 'name', candidates: [{ id: ada.id }] },
    { row: 3, reason: 'number' },
    { row: 6, otherRow: 5 },
  ]);
  const rows = { 2: ada.id, 3: 'different', 6: ada.id };
  expect((await step(settleNearMatches(admin, id, { rows }))).nearMatchCount).toBe(1);
  expect(await sizeOf(round)).toBe(3);
  await step(settleNearMatches(admin, id, { rest: 'different' }));
  expect(await step(confirmRoll(admin, id))).toMatchObject({ added: 4, updated: 1 });
  expect((await signIn('new@example.org')).id).toBe(ada.id);

  expect(await load(round, 'id;email\n08;c@example.org', 'same')).toMatchObject({ updated: 1 });
  const cy = await signIn('c@example.org');
  expect(cy.externalId).toBe('8');
  const correct = (email) => correctVoter(admin, { roundId: round.id, voterId: cy.id, email });
  expect((await correct('new@example.org')).error.fields.email.code).toBe('voter-exists');
  expect(valueOf(await correct('cy@example.org'))).toMatchObject({ id: cy.id, name: 'Cy Fox' });
  valueOf(await addVoter(admin, { roundId: round.id, externalId: '008', different: true }));
});

test('no table holds a national number, from the upload to the import', async () => {
  const register = { details: ['nationalNumber', 'surname'], numberFormat: 'pesel', confirmBy: [] };
  const round = await draftRound({ identification: { register } });
  const file = 'PESEL;Nazwisko;Nr dowodu;Data urodzenia\n44051401359;Bąk;ABA300000;1944-05-14\n';
  const faulty = await importRoll(admin, round, `${file}44051401358;Ode;;;44051401359`);
  expect(problemsIn(faulty)).toEqual(['E3 extra-cells', 'A3 bad-number']);
  expect(faulty.ignoredColumns).toEqual(['Data urodzenia']);
  expect(await importRoll(admin, round, file)).toMatchObject({ added: 1 });
  const [{ all }] = await db().$queryRaw`
    SELECT concat((SELECT json_agg(v) FROM "Voter" v), (SELECT json_agg(i) FROM "Import" i),
      (SELECT string_agg(encode(bytes, 'escape'), '') FROM "ImportPart")) AS all`;
  expect(all).toContain('Bąk');
  expect(all).not.toMatch(/4405140135|ABA300000|1944-05/);
  expect((await votersKnownAs(round.id, ['440514 01359', 'aba 300000', '1'])).size).toBe(2);

  await db().$executeRaw`
    UPDATE "Voter" SET "nationalNumber" = sha256("nationalNumber") WHERE "roundId" = ${round.id}::uuid`;
  expect((await load(round, file)).unreadable).toContain('another server secret');
});

test('a household shares an address, and each member is found again', async () => {
  const ages = { on: '2026-01-01', guardianUnder: 13 };
  const sms = { countries: ['PL'], perDay: 9 };
  const round = await openRound({ voters: 1, identification: { household: 4, ages, sms } });
  const head = 'id;name;email;phone;guardian\n';
  const file = `${head}1;Ada Ode;o@example.org;601 234 567;\n;Bo Ode;o@example.org;;1\n`;
  expect(await load(round, file)).toMatchObject({ added: 2 });
  expect(await load(round, file)).toMatchObject({ added: 0, unchanged: 2 });
  expect(
    await db().guardianship.findFirst({ include: { child: true, guardian: true } }),
  ).toMatchObject({
    child: { name: 'Bo Ode' },
    guardian: { phone: '+48601234567' },
  });
  const more = `${head};Bob Ode;o@example.org;;`;
  expect((await load(round, more)).nearMatches).toMatchObject([{ reason: 'contact' }]);
  expect(await load(round, more, 'different')).toMatchObject({ added: 1 });
  const faulty = `${head};;p@example.org;;\n;Cy;p@example.org;12;\n5;Di;;;99`;
  expect(problemsIn(await load(round, faulty))).toEqual([
    'B2 household-name',
    'D3 bad-phone',
    'E4 unknown-guardian',
  ]);
});
