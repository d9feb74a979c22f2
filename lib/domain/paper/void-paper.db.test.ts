import { beforeAll, expect, test } from 'vitest';
import { castBallot } from '@/lib/domain/ballots/cast-ballot';
import { chooseDistrict } from '@/lib/domain/voters/choose-district';
import { db } from '@/lib/platform/db/client';
import { upload } from '@/test/support/imports';
import { ballotsIn, logged, mailsTo, paperRound } from '@/test/support/paper';
import { closeAndCount, person, refusalOf, valueOf } from '@/test/support/rounds';
import { confirmBatch } from './confirm-batch';
import { voidBatch, voidPaperBallots } from './void-paper';

let clerk, administrator;
beforeAll(async () => {
  [clerk, administrator] = [await person('clerk'), await person('administrator')];
});

const reason = 'wrong-voter';

test('a paper under the wrong voter is voided, and their own online ballot is counted', async () => {
  const { round, idOf, enter, online } = await paperRound(administrator);
  const voiding = { roundId: round.id, voterId: idOf('001'), reason };
  const { tracker } = valueOf(await online('001', '1'));
  expect(refusalOf(await voidPaperBallots(clerk, voiding))).toBe('no-paper');
  valueOf(await enter('001', { citywide: '2', 'north-side': '4:1' }));
  expect(await ballotsIn(round)).toEqual(['2', '4:1']);
  expect(await mailsTo(round, '001')).toEqual(['paperRecorded']);

  expect(refusalOf(await voidPaperBallots(await person('reviewer'), voiding))).toBe('forbidden');
  expect(valueOf(await voidPaperBallots(clerk, voiding))).toBe(2);
  expect(await mailsTo(round, '001')).toEqual(['paperRecorded', 'paperVoided']);
  expect(await logged(round, 'paper.voided')).toEqual([{ ballots: 2, reason }]);
  valueOf(await online('002', '1'));
  valueOf(await enter('002', { citywide: '2' }));

  await closeAndCount(round);
  const sealed = await db().sealedBallot.findMany({
    where: { budgetId: { in: round.budgets.map(({ id }) => id) } },
    orderBy: { vote: 'asc' },
  });
  expect(sealed).toMatchObject([{ vote: '1', tracker }, { vote: '2' }]);
  const late = await voidPaperBallots(clerk, { ...voiding, voterId: idOf('002') });
  expect(refusalOf(late)).toBe('wrong-phase');
});

test('a district is free again only if the voided paper alone tied the voter to it', async () => {
  const { round, idOf, enter } = await paperRound(administrator, { districtChoice: true });
  const districtAfterSlip = async (number, typed) => {
    valueOf(await enter(number, typed));
    valueOf(await voidPaperBallots(clerk, { roundId: round.id, voterId: idOf(number), reason }));
    return (await db().voter.findUnique({ where: { id: idOf(number) } })).districtId;
  };
  const north = round.budgets[1].districtId;
  expect(await districtAfterSlip('001', { 'north-side': '4:1' })).toBe(north);
  expect(await districtAfterSlip('003', { 'south-side': '7' })).toBeNull();

  const voter = { id: idOf('003'), roundId: round.id };
  valueOf(await chooseDistrict({ kind: 'person', voter }, round, north));
  const ballot = { budget: 'north-side', choices: [{ project: '4', points: 2 }] };
  valueOf(await castBallot(round.slug, { voterId: voter.id }, ballot));
  expect(await districtAfterSlip('003', { 'north-side': '5:1' })).toBe(north);
});

test('an administrator voids one batch, and other paper stays', async () => {
  const { round, enter, online } = await paperRound(administrator);
  valueOf(await online('001', '1'));
  valueOf(await enter('003', { citywide: '3' }));
  const importId = await upload(clerk, round, 'paper', 'voter,vote\n001,2\n002,2\n003,2');
  const voiding = { roundId: round.id, importId, reason };
  expect(refusalOf(await voidBatch(administrator, voiding))).toBe('not-found');
  valueOf(await confirmBatch(administrator, round, importId));
  expect(await ballotsIn(round)).toEqual(['2', '2', '3']);
  expect(refusalOf(await voidBatch(clerk, voiding))).toBe('forbidden');
  expect(valueOf(await voidBatch(administrator, voiding))).toBe(2);
  expect(await ballotsIn(round)).toEqual(['1', '3']);
  expect(await mailsTo(round, '001')).toEqual(['paperRecorded', 'paperVoided']);
});
