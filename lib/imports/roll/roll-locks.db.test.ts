import { expect, test, vi } from 'vitest';
import { castBallot } from '@/lib/ballots/cast-ballot';
import { db, pool } from '@/lib/db/client';
import { enterPaperBallots } from '@/lib/paper/enter-paper-ballots';
import { closeVoting } from '@/lib/rounds/close-voting';
import { addVoter } from '@/lib/voters/edit-roll';
import { importRoll, TWO_DISTRICTS, upload } from '@/test/support/imports';
import { openRound, person, refusalOf, valueOf } from '@/test/support/rounds';
import { confirmRoll } from './confirm-roll';
import { processRoll } from './process-roll';

const WAITING = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
const untilWaiting = (sessions) =>
  vi.waitUntil(async () => (await pool().query(WAITING)).rowCount === sessions, 30_000);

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
  const id = await upload(admin, round, 'roll', `id;email\n${number};${email}`);
  await processRoll(id);
  valueOf(await confirmRoll(admin, id));

  // Holding the round lets the import get as far as it can, with its rival first in line.
  const holder = await pool().connect();
  await holder.query(`BEGIN; SELECT FROM "Round" WHERE id = '${round.id}' FOR NO KEY UPDATE`);
  const rivalling = rival(admin, round, voter);
  await untilWaiting(1);
  const importing = processRoll(id);
  await untilWaiting(2);
  await holder.query('COMMIT');
  holder.release();

  const [outcome] = await Promise.all([rivalling, importing]);
  expect(refusalOf(outcome)).toBe('accepted');
  const { status } = await db().import.findUnique({ where: { id } });
  const changed = await db().voter.count({ where: { ...where, email } });
  expect({ status, changed }).toEqual(expected);
});
