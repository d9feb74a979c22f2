import { beforeAll, expect, test } from 'vitest';
import { verifyBundle } from '@/lib/core/bundle/verify-bundle';
import { ballotFiguresOf } from '@/lib/domain/ballots/ballot-figures';
import { strikeVoter } from '@/lib/domain/ballots/strike-ballots';
import { turnoutOf } from '@/lib/domain/ballots/turnout';
import { publishRound } from '@/lib/domain/lifecycle/publish-round';
import { publishedBundle } from '@/lib/domain/results/published-bundle';
import { findRound } from '@/lib/domain/rounds/find-round';
import { manageCodes } from '@/lib/domain/voters/manage-voters';
import { db } from '@/lib/platform/db/client';
import { problemsIn, upload } from '@/test/support/imports';
import { ballotsIn, logged, mailsTo, paperRound } from '@/test/support/paper';
import { closeAndCount, person, refusalOf, valueOf } from '@/test/support/rounds';
import { confirmBatch } from './confirm-batch';
import { loadPaperVoting } from './paper-voting';
import { planBatch } from './plan-batch';
import { voidBatch, voidPaperBallots } from './void-paper';

let clerk, second;
beforeAll(async () => ([clerk, second] = [await person('clerk'), await person('administrator')]));

const uploadBox = (round, ...rows) =>
  upload(clerk, round, 'paper', ['voter,vote,budget', ...rows].join('\n'));

async function problemsOf(round, ...rows) {
  const id = await uploadBox(round, ...rows);
  expect(refusalOf(await confirmBatch(second, round, id))).toBe('import-has-problems');
  return problemsIn((await planBatch(valueOf(await loadPaperVoting(round)), id)).report);
}

test('a box counts only if its papers match the voters who were marked off', async () => {
  const { round, enter } = await paperRound(second);
  valueOf(await enter('003', { citywide: '3' }));
  expect(await problemsOf(round, '001', ',1', ',2')).toEqual(['B4 box-surplus']);
  expect(await problemsOf(round, '001', '002', ',1')).toEqual(['A3 box-short']);
  expect(await problemsOf(round, '001', '002,,South', ',1', ',4:1')).toEqual(['A3 box-short']);
  expect(await problemsOf(round, '002', ',1', ',4:1')).toEqual(['B4 box-surplus']);
  expect(await problemsOf(round, '001', '001', '003', '009', ',1 99', ',1')).toEqual([
    'A3 repeated-ballot',
    'A4 has-paper',
    'A5 unknown-voter',
    'B6 invalid-ballot',
  ]);
  expect(await problemsOf(round, '001', ',7', ',spoiled')).toEqual([
    'C2 not-in-box',
    'C4 no-budget',
  ]);
  // One row with both makes it a batch of named papers.
  expect(await problemsOf(round, '001,1', '002', ',1')).toEqual(['B3 no-vote', 'A4 empty']);
  expect(await ballotsIn(round)).toEqual(['3']);
});

test('a box’s papers count in place of its voters’ online ballots, and its totals are published', async () => {
  const { round, idOf, online } = await paperRound(second);
  const roundId = round.id;
  valueOf(await online('001', '1'));
  valueOf(await online('003', '1'));
  const rows = ['001', '002', ',2 3', ',Spoiled,Citywide', ',4:5', ',blank,South'];
  const first = await uploadBox(round, ...rows);
  valueOf(await confirmBatch(second, round, first));
  expect(await ballotsIn(round)).toEqual(['', '1', '2,3', '4:5']);
  expect(await mailsTo(round, '001')).toEqual(['paperRecorded']);
  expect(refusalOf(await online('002', '1'))).toBe('paper-ballot-final');
  expect(await problemsOf(round, ...rows)).toEqual(['A2 has-paper', 'A3 has-paper']);

  const reason = 'mistyped';
  const one = await voidPaperBallots(clerk, { roundId, voterId: idOf('001'), reason });
  expect(refusalOf(one)).toBe('no-paper');
  expect(valueOf(await voidBatch(second, { roundId, importId: first, reason }))).toBe(3);
  expect(await ballotsIn(round)).toEqual(['1', '1']);
  valueOf(await confirmBatch(second, round, await uploadBox(round, ...rows)));

  const strike = (number) =>
    manageCodes(second, roundId, (tx) => strikeVoter(tx, second, round, idOf(number), 'Moved'));
  expect(valueOf(await strike('001')).inBallotBox).toBe(true);
  expect(valueOf(await strike('003')).inBallotBox).toBe(false);
  await closeAndCount(round);
  const where = { budgetId: round.budgets[0].id };
  expect(await db().sealedBallot.findMany({ where })).toMatchObject([{ vote: '2,3' }]);
  const tookPart = await db().participation.findMany({ where });
  expect(tookPart.map(({ voterId }) => voterId).sort()).toEqual([idOf('001'), idOf('002')].sort());
  expect((await turnoutOf(roundId))[0]).toMatchObject({ online: 0, paper: 1 });
  expect((await logged(round, 'paper.batch-confirmed'))[1].ballotBox[0]).toEqual({
    budget: 'citywide',
    ...{ marked: 2, ballots: 1, spoiled: 1 },
  });

  valueOf(await publishRound(second, roundId));
  const figures = { struckVoters: 2, voidedPaper: 3, boxBallots: 3, boxSpoiled: 1 };
  expect(await ballotFiguresOf(roundId)).toEqual(figures);
  const bundle = await publishedBundle(await findRound(round.slug));
  expect(verifyBundle(bundle)).toMatchObject({ verified: true, figures });
});
