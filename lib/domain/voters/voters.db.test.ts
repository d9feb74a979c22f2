import { beforeAll, expect, test } from 'vitest';
import { personOf } from '@/lib/domain/accounts/subject';
import { castBallot } from '@/lib/domain/ballots/cast-ballot';
import { revokeBatch } from '@/lib/domain/ballots/revoke-batch';
import { turnoutOf } from '@/lib/domain/ballots/turnout';
import { countUnprintableLetters } from '@/lib/domain/print/unprintable-letters';
import { db } from '@/lib/platform/db/client';
import { importRoll } from '@/test/support/imports';
import { cast, closeAndCount, openRound, person, refusalOf, valueOf } from '@/test/support/rounds';
import { codeHolders } from './code-batches';
import { addVoter, removeVoter } from './edit-roll';
import { eraseRoll } from './erase-roll';
import { searchVoters, votersKnownAs } from './find-voters';
import { identifyVoter } from './identify-voter';
import { issueNamelessCodes, issueRollCodes, reissueCode } from './issue-codes';
import { limitGuessing } from './limit-guessing';
import { redeemVotingCode } from './redeem-voting-code';
import { revokeCode } from './revoke-codes';
import { voterCounts } from './voter-counts';

let admin;
beforeAll(async () => void (admin = await person('administrator')));

async function roundWithRoll(settings = {}) {
  const round = await openRound({ voters: 1, ...settings });
  await importRoll(
    admin,
    round,
    'id;name;email;address\nA01;Łucja Bąk;l@example.org;1 Oak St\nA02;Ben 100%;;2 Elm St',
  );
  return round;
}

const codesOf = async (batch) =>
  (await codeHolders(batch, batch.seed, 0, batch.count)).map(({ code }) => code);

test('a person has one ballot by code, e-mail or city account, and only by the ways allowed', async () => {
  const round = await roundWithRoll({ emailVoting: 'roll', oidcVoting: true });
  const [code] = await codesOf(valueOf(await issueRollCodes(admin, { roundId: round.id })));
  const sloppy = code.toLowerCase().replaceAll('-', ' ').replaceAll('0', 'o').replaceAll('1', 'l');
  const ways = [
    await personOf(`code:${valueOf(await redeemVotingCode(round.slug, sloppy))}`),
    { kind: 'person', user: { email: 'l@example.org' } },
    { kind: 'person', cityAccount: { externalId: 'A01' } },
    { kind: 'person', cityAccount: { email: 'l@example.org' } },
  ];
  for (const way of ways) {
    const { id: voterId } = await identifyVoter(way, round);
    valueOf(await castBallot(round.slug, { voterId }, { choices: [{ project: '1' }] }));
  }
  expect(await turnoutOf(round.id)).toMatchObject([{ online: 1 }]);

  expect(await identifyVoter(await person(), round)).toBeNull();
  expect(await identifyVoter({ cityAccount: { externalId: 'A03' } }, round)).toBeNull();
  const codesOnly = await roundWithRoll();
  for (const way of ways) expect(await identifyVoter(way, codesOnly)).toBeNull();
});

test('codes are issued once, replaced and revoked, and never give a second ballot', async () => {
  const round = await roundWithRoll();
  const roundId = round.id;
  const batch = valueOf(await issueRollCodes(admin, { roundId }));
  const [first, second] = await codesOf(batch);
  expect(await codesOf({ ...batch, seed: 'another' })).toEqual([]);
  expect(refusalOf(await issueRollCodes(admin, { roundId }))).toBe('nobody-needs-a-code');
  const session = `code:${valueOf(await redeemVotingCode(round.slug, first))}`;
  const voterId = (await personOf(session)).voter.id;
  valueOf(await cast(round, first, '1'));

  expect(refusalOf(await reissueCode(await person('clerk'), { roundId, voterId }))).toBe(
    'forbidden',
  );
  const [replacement] = await codesOf(valueOf(await reissueCode(admin, { roundId, voterId })));
  expect((await personOf(session)).voter).toBeUndefined();
  expect(refusalOf(await cast(round, first, '2'))).toBe('unknown-code');
  valueOf(await cast(round, replacement, '2'));
  expect(await turnoutOf(roundId)).toMatchObject([{ online: 1 }]);

  valueOf(await revokeCode(admin, { roundId, voterId }));
  valueOf(await revokeBatch(admin, { roundId, batchId: batch.id }));
  for (const code of [replacement, second]) {
    expect(refusalOf(await cast(round, code, '1'))).toBe('unknown-code');
  }
  // Only the holder of the lost batch is due a code; the other's was revoked on purpose.
  expect(await voterCounts(roundId)).toMatchObject({ onRoll: 2, withCode: 1, dueCode: 1 });
  const again = valueOf(await issueRollCodes(admin, { roundId }));
  expect(await codeHolders(again, again.seed, 0, 9)).toMatchObject([{ externalId: 'A02' }]);
});

test('a nameless batch is replaced only with its ballots struck', async () => {
  const round = await openRound({ voters: 3 });
  const roundId = round.id;
  const { id: batchId } = await db().codeBatch.findFirst({ where: { roundId } });
  valueOf(await cast(round, round.codes[0], '1'));
  expect((await revokeBatch(admin, { roundId, batchId })).error.fields).toHaveProperty('replaced');
  valueOf(await cast(round, round.codes[1], '1'));
  valueOf(await revokeBatch(admin, { roundId, batchId, replaced: true }));
  expect(await db().strike.count({ where: { voter: { roundId } } })).toBe(2);

  const again = valueOf(await issueNamelessCodes(admin, { roundId, count: 3 }));
  for (const code of await codesOf(again)) valueOf(await cast(round, code, '2'));
  valueOf(await revokeBatch(admin, { roundId, batchId: again.id, replaced: false }));
  expect(await turnoutOf(roundId)).toMatchObject([{ online: 3 }]);
});

test('guessing is slowed and refused, while right codes from the same address still work', async () => {
  const round = await openRound();
  const attempt = (address, code) => limitGuessing(address, () => cast(round, code, '1'));
  valueOf(await attempt('library', round.codes[0]));
  for (let guess = 0; guess < 60; guess++) {
    expect(refusalOf(await attempt('library', `WRONG${guess}`))).toBe('unknown-code');
  }
  const flood = Promise.all(Array.from({ length: 150 }, () => attempt('library', 'WRONG')));
  expect(refusalOf(await attempt('library', round.codes[1]))).toBe('accepted');
  expect(new Set((await flood).map(refusalOf))).toEqual(new Set(['too-many-wrong-codes']));
  expect(refusalOf(await attempt('elsewhere', 'WRONG'))).toBe('unknown-code');
});

test('voters are found by any word, or at once by number, address or code', async () => {
  const round = await roundWithRoll();
  const names = async (query) =>
    (await searchVoters(round.id, query, 1)).voters.map(({ name }) => name);
  expect(await names('')).toEqual(['Ben 100%', 'Łucja Bąk']);
  expect(await names('BAK, lucja oak')).toEqual(['Łucja Bąk']);
  await importRoll(admin, round, 'id;name;address\nB-7;Ann O’Neil;Górna Straße 3');
  expect(await names("o'neil gorna STRASSE b7")).toEqual(['Ann O’Neil']);
  expect(await names('%')).toEqual(['Ben 100%']);
  const otherRounds = (await openRound()).codes[0];
  const texts = ['a02', 'L@example.org', round.codes[0], 'A0', '', otherRounds];
  expect([...(await votersKnownAs(round.id, texts)).keys()].sort()).toEqual(
    texts.slice(0, 3).sort(),
  );
});

test('nobody leaves the roll during voting, and erasing it afterwards keeps the result', async () => {
  const round = await roundWithRoll();
  const roundId = round.id;
  const taken = await addVoter(admin, { roundId, email: 'l@example.org' });
  expect(taken.error.fields.email.code).toBe('voter-exists');
  const alike = await addVoter(admin, { roundId, externalId: '0a02' });
  expect(alike.error.fields.different.code).toBe('near-match');
  const { id: voterId } = valueOf(await addVoter(admin, { roundId, externalId: 'A03' }));
  valueOf(await castBallot(round.slug, { voterId }, { choices: [{ project: '1' }] }));
  expect(refusalOf(await removeVoter(admin, { roundId, voterId }))).toBe('round-frozen');
  expect(refusalOf(await eraseRoll(admin, roundId))).toBe('wrong-phase');

  await closeAndCount(round);
  expect(valueOf(await eraseRoll(admin, roundId))).toBe(4);
  const where = { budget: { roundId } };
  expect(await db().participation.count({ where: { budgetId: round.budgets[0].id } })).toBe(0);
  expect(await db().import.count({ where: { roundId } })).toBe(0);
  expect(
    await db().sealedBallot.findMany({ where: { budgetId: round.budgets[0].id } }),
  ).toMatchObject([{ vote: '1' }]);
  expect(await db().budgetResult.count({ where })).toBe(1);
  expect(await turnoutOf(roundId)).toMatchObject([{ online: 1 }]);
});

test('letters are counted as unprintable if their name or address is in another script', async () => {
  const round = await openRound({ voters: 1 });
  const printable = ['Łucja Bąk', 'Nguyễn O’Brien', 'Ἑλένη', 'Їжак №5', 'Zoe\u0308', ''];
  const rows = [...printable.map((name) => `${name};"1 Oak St\nTown"`), '王芳;', 'Ben;東京', '𠮷;'];
  await importRoll(
    admin,
    round,
    ['id;name;address', ...rows.map((row, at) => `${at + 1};${row}`)].join('\n'),
  );
  const batch = valueOf(await issueRollCodes(admin, { roundId: round.id }));
  expect(batch.count).toBe(9);
  expect(await countUnprintableLetters(batch.id)).toBe(3);
});
