import { beforeAll, expect, test } from 'vitest';
import { db } from '@/lib/platform/db/client';
import { sql } from '@/test/support/databases';
import { cast, openRound, valueOf } from '@/test/support/rounds';

// A row enters its indexes in the order of their making. A slow one before each unique key holds
// open the moments that a busy server holds open only now and then.
beforeAll(() =>
  sql(`
    CREATE FUNCTION slowly(tracker text) RETURNS text LANGUAGE plpgsql IMMUTABLE AS
      'BEGIN PERFORM pg_sleep(random() * 0.02); RETURN tracker; END';
    ALTER TABLE "OpenBallot" DROP CONSTRAINT "OpenBallot_pkey";
    DROP INDEX "OpenBallot_budgetId_tracker_key";
    CREATE INDEX ON "OpenBallot" (slowly(tracker));
    ALTER TABLE "OpenBallot" ADD PRIMARY KEY ("budgetId", "voterTag", "onPaper");
    CREATE INDEX ON "OpenBallot" (slowly(tracker));
    CREATE UNIQUE INDEX ON "OpenBallot" ("budgetId", tracker)`),
);

const storedIn = (round) => db().openBallot.count({ where: { budgetId: round.budgets[0].id } });

test('a ballot that is sent many times at once gets the same receipt every time', async () => {
  const round = await openRound({ voters: 12 });
  for (const code of round.codes) {
    const repeats = await Promise.all(
      Array.from({ length: 8 }, () => cast(round, code, '1', { nonce: code })),
    );
    expect(repeats.map((answer) => valueOf(answer).nonce)).toEqual(Array(8).fill(code));
  }
  expect(await storedIn(round)).toBe(12);
});

test('two voters who ask for each other’s tracker at once both keep a ballot', async () => {
  const round = await openRound({ voters: 2 });
  const castWith = (nonces) =>
    Promise.all(round.codes.map((code, at) => cast(round, code, '1', { nonce: nonces[at] })));
  for (let turn = 0; turn < 5; turn++) {
    const nonces = ['first', 'second'].map((name) => `${name}-nonce-of-turn-${turn}`);
    await castWith(nonces);
    const swapped = await castWith(nonces.toReversed());
    expect(new Set(swapped.map((answer) => valueOf(answer).tracker)).size).toBe(2);
  }
  expect(await storedIn(round)).toBe(2);
});
