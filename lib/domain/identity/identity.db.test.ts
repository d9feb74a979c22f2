import { beforeAll, expect, test } from 'vitest';
import { encodeSubject, personOf } from '@/lib/domain/accounts/subject';
import { importRollFile } from '@/lib/domain/imports/roll/import-roll-file';
import { openVoting } from '@/lib/domain/lifecycle/open-voting';
import { openingChecklist } from '@/lib/domain/lifecycle/opening-checklist';
import { confirmBatch } from '@/lib/domain/paper/confirm-batch';
import { enterPaperBallots } from '@/lib/domain/paper/enter-paper-ballots';
import { voidPaperBallots } from '@/lib/domain/paper/void-paper';
import { handOver, startAtStation } from '@/lib/domain/stations/hand-over';
import { listStations, openStation } from '@/lib/domain/stations/stations';
import { codeHolders } from '@/lib/domain/voters/code-batches';
import { addVoter, correctVoter } from '@/lib/domain/voters/edit-roll';
import { isPossibleNumber } from '@/lib/domain/voters/identifying-number';
import { issueRollCodes } from '@/lib/domain/voters/issue-codes';
import { revokeCode } from '@/lib/domain/voters/revoke-codes';
import { hashVotingCode } from '@/lib/domain/voters/voting-code';
import { db } from '@/lib/platform/db/client';
import {
  byDeclaration,
  byDetails,
  EVERY_WAY,
  holding,
  pesel,
  roundWithRoll,
  subjectOf,
  voteAs,
} from '@/test/support/identity';
import { upload } from '@/test/support/imports';
import { queuedMailTo } from '@/test/support/mail';
import { cast, closeAndCount, draftRound, person, refusalOf, valueOf } from '@/test/support/rounds';
import { householdOf, signInAsMember } from './household';
import { likelyDuplicates, openObjections } from './likely-duplicates';
import { findStrike, objectToStrike } from './objection';
import { reclaimVoter, undoReclaim } from './put-right';
import { redeemSmsCode, sendSmsCode } from './sms-code';
import { decideStrike, strikeAndTell } from './strike-voter';

const HEAD = 'id;pesel;first name;surname;date of birth;address;email;phone;guardian\n';
const ADA = { nationalNumber: pesel(1), surname: 'Müller-Bąk' };
const ROLL = `${HEAD}1;${pesel(1)};Ada;Müller-Bąk;7.3.1985;1 Oak St;;;
2;${pesel(2)};Kim;Ode;2016-05-05;2 Elm St;ode@example.org;;3
3;${pesel(3)};Ben;Ode;1980-01-01;2 Elm St;ode@example.org;;
4;${pesel(4)};Tot;Ode;2020-01-02;2 Elm St;;;3`;

let admin, clerk;
beforeAll(async () => {
  [admin, clerk] = [await person('administrator'), await person('clerk')];
});

const phone = (n) => `+48601${String(n).padStart(6, '0')}`;
const voterOf = (round, externalId) =>
  db().voter.findFirst({ where: { roundId: round.id, externalId } });
const votesIn = async (round) =>
  (
    await db()
      .$queryRaw`SELECT vote FROM standing_ballots WHERE "budgetId" = ${round.budgets[0].id}::uuid`
  ).map(({ vote }) => vote);

async function codesOf(round) {
  const batch = valueOf(await issueRollCodes(admin, { roundId: round.id }));
  const holders = await codeHolders(batch, batch.seed, 0, batch.count);
  return Object.fromEntries(holders.map(({ externalId, code }) => [externalId, code]));
}

test('no pair of ways gives a person two ballots', async () => {
  const declared = (n) => ({
    firstName: `child${n}`,
    surname: 'ODE',
    birthDate: '5 May 2016',
    address: `${n} oak street`,
    asGuardian: true,
  });
  const details = (n) => ({ nationalNumber: pesel(n), surname: 'ode', asGuardian: true });
  const city = (cityAccount) => voteAs(round, { kind: 'person', cityAccount });
  const WAYS = {
    code: (n) => cast(round, codes[n], '1'),
    email: (n) => voteAs(round, holding(`${n}@example.org`)),
    sms: (n) => voteAs(round, holding(phone(n))),
    'provider by voter number': (n) => city({ externalId: `${n}` }),
    'provider by national number': (n) => city({ externalId: pesel(n) }),
    'register and SMS': async (n) =>
      voteAs(round, await byDetails(round, phone(n + 1000), details(n))),
    'register and e-mail': async (n) =>
      voteAs(round, await byDetails(round, `${n}@else.example`, details(n))),
    declaration: async (n) =>
      voteAs(round, await byDeclaration(round, phone(n + 2000), declared(n))),
    async guardian(n) {
      const parent = [holding(phone(n + 3000)), `phone:${phone(n + 3000)}`];
      return voteAs(
        round,
        await signInAsMember(...parent, round, (await voterOf(round, `${n}`)).id),
      );
    },
    paper: async (n) =>
      enterPaperBallots(clerk, round, (await voterOf(round, `${n}`)).id, { citywide: '1' }),
    async 'ballot box'(n) {
      const box = await upload(clerk, round, 'paper', `voter,vote\n${n}\n,1`);
      return confirmBatch(admin, round, box);
    },
    async station(n) {
      const voterId = (await voterOf(round, `${n}`)).id;
      const handed = await handOver(clerk, round, { voterId, stationId });
      if (!handed.ok) return handed;
      return voteAs(round, await personOf(encodeSubject(valueOf(await startAtStation(tablet)))));
    },
  };
  const pairs = Object.keys(WAYS).flatMap((first) =>
    Object.keys(WAYS).map((then) => [first, then]),
  );
  const rows = pairs.map(
    (_, at, __, n = at + 1) =>
      `${n};${pesel(n)};Child${n};Ode;2016-05-05;${n} Oak St;${n}@example.org;${phone(n)};P${n}\nP${n};;;;;;;${phone(n + 3000)};`,
  );
  const round = await roundWithRoll(HEAD + rows.join('\n'), {
    oidcVoting: true,
    identification: { ...EVERY_WAY, stations: true },
  });
  const tablet = valueOf(await openStation(clerk, round.id));
  const [{ id: stationId }] = await listStations(round.id);
  const codes = await codesOf(round);

  const restsOnDetails = (way) => /register|declaration/.test(way);
  for (const [at, [first, then]] of pairs.entries()) {
    const outcomes = [refusalOf(await WAYS[first](at + 1)), refusalOf(await WAYS[then](at + 1))];
    let expected = restsOnDetails(then) && then !== first ? 'other-contact' : 'accepted';
    if (['paper', 'ballot box'].includes(first)) {
      expected = then === 'ballot box' ? 'import-has-problems' : 'paper-ballot-final';
    }
    if (then === 'station') expected = 'no-ballot-left';
    expect([...outcomes, (await votesIn(round)).length], `${first}, then ${then}`).toEqual([
      'accepted',
      expected,
      at + 1,
    ]);
  }
  await closeAndCount(round);
  expect(await db().sealedBallot.count({ where: { budgetId: round.budgets[0].id } })).toBe(144);
}, 120_000);

test('the checklist counts those whom the roll leaves out of a way', async () => {
  const round = await roundWithRoll(`${ROLL}\n5;;;Lis;1990-01-01;;;601000009;`);
  const { checks } = await openingChecklist(round);
  expect(Object.fromEntries(checks.map(({ key, values }) => [key, values?.count]))).toMatchObject({
    'doubts.detailsMissing': 1,
    'doubts.phonesMissing': 4,
    'doubts.hardToRecognise': 1,
    'doubts.noSms': 1,
  });
});

test('a national number is refused as a voter number, which is stored readably', async () => {
  const { id: roundId } = await draftRound({ identification: EVERY_WAY });
  const roll = `id;pesel;surname\n${pesel(1)};${pesel(1)};Bąk\n2;${pesel(2)};Ode`;
  const { problems, sample } = valueOf(await importRollFile(admin, roundId, Buffer.from(roll)));
  expect(problems).toEqual([{ row: 2, cell: 'A2', code: 'id-is-national', value: '#'.repeat(11) }]);
  expect(sample.flat()).not.toContain(pesel(1));
  const added = await addVoter(admin, { roundId, ...ADA, externalId: ADA.nationalNumber });
  expect(added.error.fields.externalId.code).toBe('id-is-national');
  expect(await db().voter.count({ where: { roundId } })).toBe(0);
});

test('check digits are checked as typed', () => {
  const passes = (format, ...numbers) => numbers.map((number) => isPossibleNumber(number, format));
  expect(passes('pesel', '440514 01359', '2070803628', '44051401358')).toEqual([true, true, false]);
  expect(passes('dni', '12.345.678-z', 'x-1234567-l', '12345678A')).toEqual([true, true, false]);
  expect(passes('bsn', '1112.22.333', '111222334', '000000000')).toEqual([true, false, false]);
});

test('details forgive spelling, and a refusal shows nothing of the roll', async () => {
  const round = await roundWithRoll(ROLL);
  for (const surname of ['muller bak', ' MUELLER-BĄK ']) {
    valueOf(
      await byDetails(round, phone(1), {
        nationalNumber: pesel(1).replace(/^\d{6}/, '$& '),
        surname,
      }),
    );
  }
  const tries = async (nationalNumber) => {
    const typed = { nationalNumber, surname: 'Wrong' };
    const replies = await Promise.all(
      Array.from({ length: 11 }, (_, n) => byDetails(round, phone(n + 10), typed)),
    );
    return replies.map((reply) => JSON.stringify(reply)).sort();
  };
  const [onRoll, offRoll] = [await tries(pesel(3)), await tries(pesel(99))];
  expect(onRoll).toEqual(offRoll);
  expect(onRoll.map((reply) => refusalOf(JSON.parse(reply)))).toEqual([
    ...Array(10).fill('details-unknown'),
    'too-many-attempts',
  ]);
  expect(refusalOf(await byDetails(round, '+4915112345678', ADA))).toBe('contact-needed');
  expect(refusalOf(await byDetails(round, 'visit:1', ADA))).toBe('contact-needed');

  valueOf(await byDetails(round, phone(2), ADA, 'library'));
  await db()
    .$executeRaw`UPDATE "RateLimit" SET hits = 600 WHERE "resetsAt" < now() + interval '61 minutes'`;
  expect(refusalOf(await byDetails(round, phone(2), ADA, 'library'))).toBe('too-many-attempts');
  valueOf(await byDetails(round, phone(2), ADA, 'home'));
});

test('a clerk puts it right when somebody has voted in another’s name', async () => {
  const round = await roundWithRoll(ROLL);
  const ada = { roundId: round.id, voterId: (await voterOf(round, '1')).id };
  const [impostor, early] = [
    await byDetails(round, phone(31), ADA),
    await byDetails(round, phone(32), ADA),
  ];
  valueOf(await voteAs(round, impostor, '2'));
  expect(refusalOf(await voteAs(round, early))).toBe('other-contact');

  expect(refusalOf(await reclaimVoter(await person('reviewer'), ada))).toBe('forbidden');
  valueOf(await reclaimVoter(clerk, ada));
  expect(await votesIn(round)).toEqual([]);
  valueOf(await undoReclaim(clerk, ada));
  expect(await votesIn(round)).toEqual(['2']);
  expect(valueOf(await reclaimVoter(clerk, { ...ada, contact: '601 000 032' }))).toBe(1);
  expect(refusalOf(await voteAs(round, impostor, '2'))).toBe('signed-out');
  expect(refusalOf(await byDetails(round, phone(33), ADA))).toBe('other-contact');
  valueOf(await voteAs(round, await byDetails(round, phone(32), ADA), '3'));
  expect(await votesIn(round)).toEqual(['3']);
});

test('a voter hears of a paper or a cancellation at the contact that they voted from', async () => {
  const round = await roundWithRoll(ROLL);
  const told = async (to) => (await queuedMailTo(to)).map(({ template }) => template);
  const ben = { nationalNumber: pesel(3), surname: 'Ode' };
  const visits = [
    await byDetails(round, phone(35), ADA),
    await byDetails(round, 'ben@example.org', ben),
  ];
  for (const visit of visits) {
    valueOf(await voteAs(round, visit));
    const voter = { roundId: round.id, voterId: visit.value.voterId };
    valueOf(await enterPaperBallots(clerk, round, voter.voterId, { citywide: '2' }));
    valueOf(await voidPaperBallots(clerk, { ...voter, reason: 'wrong-voter' }));
    valueOf(await reclaimVoter(clerk, voter));
  }
  const notices = ['paperRecorded', 'paperVoided', 'ballotsCancelled'];
  expect(await told(phone(35))).toEqual(notices);
  expect(await told('ben@example.org')).toEqual(notices);

  // Her own phone is now known, but she has no online ballot that an SMS could speak of.
  const ada = { roundId: round.id, voterId: visits[0].value.voterId };
  valueOf(await reclaimVoter(clerk, { ...ada, contact: phone(36) }));
  valueOf(await enterPaperBallots(clerk, round, ada.voterId, { citywide: '2' }));
  expect(await told(phone(36))).toEqual([]);
});

test('with no confirmation, only the visit that cast a ballot can change it', async () => {
  const register = { details: ['nationalNumber', 'birthDate'], confirmBy: [] };
  const round = await roundWithRoll(ROLL, { identification: { register, household: 2 } });
  const signIn = () => byDetails(round, '', { ...ADA, birthDate: '7 marca 1985' });
  const visit = await signIn();
  valueOf(await voteAs(round, visit));
  valueOf(await voteAs(round, visit, '2'));
  expect(refusalOf(await signIn())).toBe('other-contact');
  const both = await draftRound({ emailVoting: 'open', identification: { register } });
  expect(refusalOf(await openVoting(admin, both.id))).toBe('any-address-with-identity');
});

test('codes by SMS go only to allowed mobiles, so many a day, and allow five guesses', async () => {
  const sms = { countries: ['PL', 'DE'], perDay: 3 };
  const round = await roundWithRoll(ROLL, { identification: { ...EVERY_WAY, sms } });
  const send = (phone) => sendSmsCode(round, { phone, locale: 'en', clientAddress: 'home' });
  const codeTo = async (to) => (await queuedMailTo(to)).at(-1).values.code;
  for (const refused of ['12', '+33612345678', '22 123 45 67', '+48700123456']) {
    expect((await send(refused)).error.fields, refused).toHaveProperty('phone');
  }
  expect(valueOf(await send('0049 151 12345678'))).toBe('+4915112345678');
  expect(valueOf(await send('(601) 000-041'))).toBe(phone(41));
  valueOf(await redeemSmsCode(phone(41), await codeTo(phone(41))));
  expect((await redeemSmsCode(phone(41), await codeTo(phone(41)))).ok).toBe(false);

  valueOf(await send(phone(42)));
  await Promise.all(Array.from({ length: 5 }, () => redeemSmsCode(phone(42), 'wrong')));
  expect((await redeemSmsCode(phone(42), await codeTo(phone(42)))).ok).toBe(false);
  expect([refusalOf(await send(phone(43))), refusalOf(await send(phone(44)))]).toEqual([
    'sms-limit',
    'sms-limit',
  ]);
  expect(await queuedMailTo(phone(43))).toEqual([]);
  expect(
    (await queuedMailTo(admin)).filter(({ template }) => template === 'smsLimit'),
  ).toHaveLength(1);
});

test('a household chooses who votes, and a guardian votes for a child of age', async () => {
  const round = await roundWithRoll(ROLL);
  const [kim, ben, tot] = await Promise.all(['2', '3', '4'].map((id) => voterOf(round, id)));
  const names = async (actor) =>
    (await householdOf(actor, round)).map(({ voter }) => voter.firstName);
  const family = holding('ode@example.org');
  expect(await names(family)).toEqual(['Ben', 'Kim']);
  expect(refusalOf(await voteAs(round, family))).toBe('signed-out');
  expect(refusalOf(await signInAsMember(family, '', round, (await voterOf(round, '1')).id))).toBe(
    'signed-out',
  );
  const asBen = await signInAsMember(family, '', round, ben.id);
  valueOf(await voteAs(round, asBen));
  valueOf(
    await correctVoter(admin, { roundId: round.id, voterId: ben.id, email: 'b@example.org' }),
  );
  expect(refusalOf(await voteAs(round, asBen))).toBe('signed-out');

  const codes = await codesOf(round);
  const subject = `code:${hashVotingCode(codes[3]).toString('hex')}`;
  const forChild = async ({ id }) => signInAsMember(await personOf(subject), subject, round, id);
  const forKim = await forChild(kim);
  valueOf(await voteAs(round, forKim));
  expect(await names(await personOf(subjectOf(forKim.value)))).toEqual(['Ben', 'Kim', 'Tot']);
  expect(refusalOf(await voteAs(round, await forChild(tot)))).toBe('outside-age-range');
  expect(refusalOf(await cast(round, codes[4], '1'))).toBe('outside-age-range');
  expect(refusalOf(await enterPaperBallots(clerk, round, tot.id, { citywide: '1' }))).toBe(
    'outside-age-range',
  );
  valueOf(await revokeCode(admin, { roundId: round.id, voterId: ben.id }));
  expect(refusalOf(await voteAs(round, forKim))).toBe('signed-out');

  const fresh = await roundWithRoll(ROLL);
  const child = await byDetails(fresh, phone(50), { nationalNumber: pesel(2), surname: 'Ode' });
  expect(child.error.fields.asGuardian.code).toBe('needs-guardian');
  const parent = valueOf(
    await byDetails(fresh, phone(50), { nationalNumber: pesel(3), surname: 'Ode' }),
  );
  expect(await householdOf(await personOf(subjectOf(parent)), fresh)).toEqual([]);
});

test('a declaration makes one voter, however often and however fast it is sent', async () => {
  const round = await roundWithRoll(HEAD);
  const eva = { firstName: 'Éva', surname: 'Nagy', birthDate: '1.2.1990', address: '5 Mill Lane' };
  const same = await Promise.all([60, 61, 62].map((n) => byDeclaration(round, phone(n), eva)));
  expect(new Set(same.map((reply) => valueOf(reply).voterId)).size).toBe(1);
  const moved = { ...eva, address: 'Harbour Road 77' };
  expect(refusalOf(await byDeclaration(round, phone(63), moved))).toBe('ask-the-city');
  const born = (birthDate) =>
    byDeclaration(round, phone(63), { ...moved, birthDate, asGuardian: true });
  expect([refusalOf(await born('2.1.2020')), refusalOf(await born('1.1.2020'))]).toEqual([
    'outside-age-range',
    'accepted',
  ]);

  const family = await Promise.all(
    [...'ABCDE'].map((firstName) => byDeclaration(round, 'f@example.org', { ...eva, firstName })),
  );
  expect(family.map(refusalOf).sort()).toEqual([
    ...Array(3).fill('accepted'),
    'contact-full',
    'contact-full',
  ]);
  const late = Buffer.from(`${HEAD}9;;Eva;Nagy;1990-02-01;;;;`);
  expect(valueOf(await importRollFile(admin, round.id, late)).nearMatchCount).toBe(1);
});

test('a likely duplicate is struck, told, objects, and counts only if restored', async () => {
  const round = await roundWithRoll(HEAD);
  const roundId = round.id;
  const jan = {
    firstName: 'Jan',
    surname: 'Kowalski',
    birthDate: '1.2.1990',
    address: '5 Mill Lane',
  };
  const people = [
    await byDeclaration(round, phone(70), jan),
    await byDeclaration(round, 'j@example.org', { ...jan, surname: 'Kowalsky', address: 'Quay 9' }),
    await byDeclaration(round, phone(71), {
      ...jan,
      firstName: 'Ola',
      surname: 'Lis',
      address: 'Pier 2',
    }),
  ];
  for (const [at, who] of people.entries()) valueOf(await voteAs(round, who, `${at + 1}`));
  const [first, second] = people.map(({ value }) => value.voterId);
  const { pairs } = await likelyDuplicates(roundId, 1);
  expect(pairs.map((pair) => pair.map(({ id }) => id).sort())).toEqual([[first, second].sort()]);

  const third = { roundId, voterId: people[2].value.voterId };
  valueOf(await reclaimVoter(clerk, third));
  expect(refusalOf(await voteAs(round, holding(phone(71))))).toBe('signed-out');
  valueOf(await undoReclaim(clerk, third));
  valueOf(await voteAs(round, people[2], '3'));

  const keyIn = async (to) => (await queuedMailTo(to)).at(-1).values.link.split('key=')[1];
  const strike = (actor, voterId) => strikeAndTell(actor, { roundId, voterId, reason: 'Twice' });
  expect(refusalOf(await strike(clerk, first))).toBe('forbidden');
  for (const voterId of [first, second])
    expect(valueOf(await strike(admin, voterId)).wasTold).toBe(true);
  expect(refusalOf(await voteAs(round, people[1]))).toBe('voter-struck');
  const keys = [await keyIn(phone(70)), await keyIn('j@example.org')];
  expect(await findStrike(round, keys[0].slice(0, 24) + keys[1].slice(24))).toBeNull();
  for (const key of keys) valueOf(await objectToStrike(round, key, 'It is me'));
  expect(refusalOf(await objectToStrike(round, keys[0], 'Again'))).toBe('conflict');
  expect(await openObjections(roundId)).toHaveLength(2);
  valueOf(
    await decideStrike(admin, { roundId, voterId: first, outcome: 'restore', answer: 'Sorry' }),
  );
  valueOf(await decideStrike(admin, { roundId, voterId: second, outcome: 'uphold', answer: 'No' }));
  expect(await openObjections(roundId)).toEqual([]);

  await closeAndCount(round);
  const sealed = await db().sealedBallot.findMany({ where: { budgetId: round.budgets[0].id } });
  expect(sealed.map(({ vote }) => vote).sort()).toEqual(['1', '3']);
  const closed = await db().logEntry.findFirst({
    where: { chain: roundId, action: 'round.voting-closed' },
  });
  expect(JSON.parse(closed.details).struckVoters).toBe(1);
});
