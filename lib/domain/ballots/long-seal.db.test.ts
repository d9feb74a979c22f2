import { expect, test, vi } from 'vitest';
import { closeVoting } from '@/lib/domain/lifecycle/close-voting';
import { updateRound } from '@/lib/domain/lifecycle/update-round';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { pool } from '@/lib/platform/db/client';
import { sql } from '@/test/support/databases';
import { cast, openRound, refusalOf, valueOf } from '@/test/support/rounds';

const WAITING = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;

test('nobody waits for a long seal on a connection', async () => {
  const [round, other] = [await openRound(), await openRound()];
  valueOf(await cast(round, round.codes[0], '1'));
  const holder = await pool().connect();
  await holder.query('BEGIN; LOCK "SealedBallot"');
  const close = () => closeVoting(COMMAND_LINE, round.id, 'A test');
  const closing = close();
  await vi.waitUntil(async () => (await sql(WAITING)).length === 1, 30_000);

  // More of each than the pool has connections.
  const many = (step) => Promise.all(Array.from({ length: pool().options.max + 2 }, step));
  const staff = many((_, at) =>
    at % 2 ? close() : updateRound(COMMAND_LINE, round.id, { description: `Edit ${at}` }),
  );
  const late = await many(() => cast(round, round.codes[1], '1'));
  expect(new Set(late.map(refusalOf))).toEqual(new Set(['voting-not-open']));
  valueOf(await cast(other, other.codes[0], '1'));
  expect(await sql(WAITING)).toHaveLength(1);

  await holder.query('COMMIT');
  holder.release();
  valueOf(await closing);
  expect(new Set((await staff).map(refusalOf))).toEqual(new Set(['accepted']));
});
