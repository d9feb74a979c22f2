import { expect, test, vi } from 'vitest';
import { castBallot } from '@/lib/ballots/cast-ballot';
import { removeBudget } from '@/lib/budgets/remove-budget';
import { updateBudget } from '@/lib/budgets/update-budget';
import { db, pool } from '@/lib/db/client';
import { enterPaperBallots } from '@/lib/paper/enter-paper-ballots';
import { closeVoting } from '@/lib/rounds/close-voting';
import { deleteDraft } from '@/lib/rounds/delete-draft';
import { updateRound } from '@/lib/rounds/update-round';
import { addVoter } from '@/lib/voters/edit-roll';
import { issueCodes } from '@/lib/voters/issue-codes';
import { revokeCode } from '@/lib/voters/revoke-codes';
import { importRoll, TWO_DISTRICTS, upload } from '@/test/support/imports';
import { cast, draftRound, openRound, person, refusalOf, valueOf } from '@/test/support/rounds';
import { confirmRoll } from './confirm-roll';
import { processRoll } from './process-roll';

const WAITING = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
const untilWaiting = (sessions) =>
  vi.waitUntil(async () => (await pool().query(WAITING)).rowCount === sessions, 30_000);

async function confirmedRoll(admin, round, content) {
  const id = await upload(admin, round, 'roll', content);
  await processRoll(id);
  valueOf(await confirmRoll(admin, id));
  return id;
}

/** Holding the round lets the import get as far as it can, with its rival first in line. */
async function raceImport(round, importId, rival) {
  const holder = await pool().connect();
  await holder.query(`BEGIN; SELECT FROM "Round" WHERE id = '${round.id}' FOR NO KEY UPDATE`);
  const rivalling = rival();
  await untilWaiting(1);
  const importing = processRoll(importId);
  await untilWaiting(2);
  await holder.query('COMMIT');
  holder.release();
  const [outcome] = await Promise.all([rivalling, importing]);
  return outcome;
}

const enterPaper = (admin, round, voter) =>
  enterPaperBallots(admin, round, voter.id, { 'south-side': '7' });
const close = (admin, round) => closeVoting(admin, round.id);
const addByHand = (admin, round) => addVoter(admin, { roundId: round.id, externalId: '2' });

test.each([
  ['paper entry', enterPaper, '1', { status: 'done', changed: 1 }],
  ['the close', close, '1', { status: 'failed', changed: 0 }],
  ['adding a voter', addByHand, '2', { status: 'done', changed: 1 }],
])('an import does not deadlock with %s', async (_, rival, number, expected) => {
  const admin = await person('administrator');
  const round = await openRound({ budgets: TWO_DISTRICTS, districtChoice: true, voters: 1 });
  await importRoll(admin, round, 'id\n1');
  const where = { roundId: round.id, source: 'roll' };
  const voter = await db().voter.findFirst({ where });
  const ballot = { budget: 'citywide', choices: [{ project: '1' }] };
  valueOf(await castBallot(round.slug, { voterId: voter.id }, ballot));
  const email = 'new@example.org';
  const id = await confirmedRoll(admin, round, `id;email\n${number};${email}`);

  const outcome = await raceImport(round, id, () => rival(admin, round, voter));
  expect(refusalOf(outcome)).toBe('accepted');
  const { status } = await db().import.findUnique({ where: { id } });
  const changed = await db().voter.count({ where: { ...where, email } });
  expect({ status, changed }).toEqual(expected);
});

const rename = (admin, { id, slug }) => updateRound(admin, id, { slug: `${slug}-renamed` });
const remove = (admin, round) => deleteDraft(admin, round.id);
const removeSouth = (admin, round) => removeBudget(admin, round.budgets[2].id);
const renameSouth = (admin, round) =>
  updateBudget(admin, round.budgets[2].id, {
    ...TWO_DISTRICTS[2],
    amount: '100',
    district: 'Harbour',
  });

test.each([
  ['renaming its draft', rename, { status: 'done', voters: 1 }],
  ['deleting its draft', remove, { status: undefined, voters: 0 }],
  ['removing a district', removeSouth, { status: 'waiting', voters: 0 }],
  ['renaming a district', renameSouth, { status: 'waiting', voters: 0 }],
])('an import does not deadlock with %s', async (_, rival, expected) => {
  const admin = await person('administrator');
  const round = await draftRound({
    budgets: TWO_DISTRICTS.map((budget) => ({ ...budget, costs: [] })),
  });
  const id = await confirmedRoll(admin, round, 'id;district\n1;South');

  expect(refusalOf(await raceImport(round, id, () => rival(admin, round)))).toBe('accepted');
  const record = await db().import.findUnique({ where: { id } });
  const voters = await db().voter.count({ where: { roundId: round.id } });
  expect({ status: record?.status, voters }).toEqual(expected);
});

test('codes are issued and revoked while an import is under way', async () => {
  const admin = await person('administrator');
  const round = await openRound({ voters: 1 });
  const { id: voterId, roundId } = await db().voter.findFirst({ where: { roundId: round.id } });
  const id = await confirmedRoll(admin, round, 'id\n1');

  // The import takes the roll's lock, and then stops at reading its file.
  const holder = await pool().connect();
  await holder.query('BEGIN; LOCK "ImportPart"');
  const importing = processRoll(id);
  await untilWaiting(1);
  valueOf(await revokeCode(admin, { roundId, voterId }));
  const [code] = valueOf(await issueCodes(admin, { roundId, count: 1 }));
  expect(refusalOf(await cast(round, round.codes[0], '1'))).toBe('unknown-code');
  expect(refusalOf(await cast(round, code, '1'))).toBe('accepted');
  await holder.query('COMMIT');
  holder.release();

  await importing;
  expect(await db().import.findUnique({ where: { id } })).toMatchObject({ status: 'done' });
});
