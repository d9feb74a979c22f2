import { expect, test, vi } from 'vitest';
import { castBallot } from '@/lib/domain/ballots/cast-ballot';
import { removeBudget } from '@/lib/domain/budgets/remove-budget';
import { updateBudget } from '@/lib/domain/budgets/update-budget';
import { closeVoting } from '@/lib/domain/lifecycle/close-voting';
import { deleteDraft } from '@/lib/domain/lifecycle/delete-draft';
import { updateRound } from '@/lib/domain/lifecycle/update-round';
import { enterPaperBallots } from '@/lib/domain/paper/enter-paper-ballots';
import { addVoter } from '@/lib/domain/voters/edit-roll';
import { issueCodes } from '@/lib/domain/voters/issue-codes';
import { revokeCode } from '@/lib/domain/voters/revoke-codes';
import { db, pool } from '@/lib/platform/db/client';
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

/** Starts each step until it has to wait, behind a lock that is released once all of them do. */
async function behind(lock, ...steps) {
  const holder = await pool().connect();
  await holder.query(`BEGIN; ${lock}`);
  const running = [];
  for (const step of steps) await untilWaiting(running.push(step()));
  await holder.query('COMMIT');
  holder.release();
  return Promise.all(running);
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

  // Holding the round lets the import get as far as it can, with its rival first in line.
  const [outcome] = await behind(
    `SELECT FROM "Round" WHERE id = '${round.id}' FOR NO KEY UPDATE`,
    () => rival(admin, round, voter),
    () => processRoll(id),
  );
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
  ['renaming its draft', rename, { outcome: 'accepted', voters: 1 }],
  ['deleting its draft', remove, { outcome: 'accepted', voters: 0 }],
  ['removing a district', removeSouth, { outcome: 'district-in-use', voters: 1 }],
  ['renaming a district', renameSouth, { outcome: 'accepted', voters: 1 }],
])('an import does not deadlock with %s', async (_, rival, expected) => {
  const admin = await person('administrator');
  const round = await draftRound({
    budgets: TWO_DISTRICTS.map((budget) => ({ ...budget, costs: [] })),
  });
  const id = await confirmedRoll(admin, round, 'id;district\n1;South');

  // This stops the import after it has added its voters, and before it locks the round.
  const [, outcome] = await behind(
    'LOCK "Voter" IN SHARE UPDATE EXCLUSIVE MODE',
    () => processRoll(id),
    () => rival(admin, round),
  );
  const voters = await db().voter.count({ where: { roundId: round.id } });
  expect({ outcome: refusalOf(outcome), voters }).toEqual(expected);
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
