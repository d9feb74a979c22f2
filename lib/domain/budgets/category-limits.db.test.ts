import { expect, test } from 'vitest';
import { verifyBundle } from '@/lib/core/bundle/verify-bundle';
import { openVoting } from '@/lib/domain/lifecycle/open-voting';
import { publishRound } from '@/lib/domain/lifecycle/publish-round';
import { publishedBundle } from '@/lib/domain/results/published-bundle';
import { findRound } from '@/lib/domain/rounds/find-round';
import { issueCodes } from '@/lib/domain/voters/issue-codes';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { cast, closeAndCount, draftRound, refusalOf, valueOf } from '@/test/support/rounds';
import { setCategoryLimits } from './set-category-limits';
import { updateBudget } from './update-budget';

test('limits by category outlast a change of the budget, bind ballots, and verify', async () => {
  const round = await draftRound({ budgets: [{ costs: ['60', '40', '30', '10'] }] });
  const [{ id: budgetId }] = round.budgets;
  for (const [publicId, category] of Object.entries({ 1: 'Green', 2: 'Green', 3: 'Play' })) {
    await db().project.updateMany({
      where: { budgetId, publicId },
      data: { categories: [category] },
    });
  }
  const set = (...rows) => setCategoryLimits(COMMAND_LINE, { budgetId, rows });
  const update = (limits) =>
    updateBudget(COMMAND_LINE, budgetId, {
      name: 'Citywide',
      amount: '100',
      ballotType: 'approval',
      limits,
    });

  expect(refusalOf(await set({ category: 'Green', minLength: 1, maxSumCost: '39' }))).toBe(
    'no-ballot-possible',
  );
  valueOf(
    await set(
      { category: 'Green', maxLength: 1, maxSumCost: '50' },
      { category: 'Play', minLength: 1 },
    ),
  );
  valueOf(await update({ maxLength: 3 }));
  valueOf(await openVoting(COMMAND_LINE, round.id));

  const [code] = valueOf(await issueCodes(COMMAND_LINE, { roundId: round.id, count: 1 }));
  const answers = [];
  for (const marks of ['2,4', '1,2,3', '1,3', '2,3,4']) {
    answers.push(refusalOf(await cast(round, code, marks)));
  }
  expect(answers).toEqual([
    'too-few-in-category',
    'too-many-in-category',
    'category-cost-too-high',
    'accepted',
  ]);

  await closeAndCount(round);
  valueOf(await publishRound(COMMAND_LINE, round.id));
  expect(
    verifyBundle(await publishedBundle(await findRound(round.slug)), { reference: true }),
  ).toMatchObject({ verified: true });
});
