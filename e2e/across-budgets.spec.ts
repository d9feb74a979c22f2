import { setAcrossBudgets } from '@/lib/domain/budgets/set-across-budgets';
import { openVoting as open } from '@/lib/domain/lifecycle/open-voting';
import { issueCodes } from '@/lib/domain/voters/issue-codes';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { draftRound, valueOf } from '@/test/support/rounds';
import {
  closeVoting,
  fieldsOf,
  follow,
  inspect,
  openVoting,
  press,
  publish,
} from './support/admin-pages';
import { checkLayout, checkPage } from './support/appearance';
import { expect, signInAs, test } from './support/fixtures';
import { button, markBallot, signInWithCode } from './support/resident';

const tick = (page, name) => page.getByRole('checkbox', { name, exact: true });
const codesFor = async ({ id }, count) =>
  valueOf(await issueCodes(COMMAND_LINE, { roundId: id, count }));

async function votesIn({ budgets }) {
  const ids = budgets.map(({ id }) => id);
  const rows = await db()
    .$queryRaw`SELECT vote FROM standing_ballots WHERE "budgetId" = ANY(${ids}::uuid[])`;
  return rows.map(({ vote }) => vote).sort();
}

test('a round with nested districts, a shared allowance and leftovers', async ({
  page,
  browser,
  request,
}) => {
  const options = { rule: 'greedy' };
  // Projects 1 and 2, 3 and 4, 5 and 6. The first fits only with what both districts leave.
  const round = await draftRound({
    districtChoice: true,
    budgets: [
      { name: 'Citywide', costs: ['170', '90'], options },
      { name: 'North', district: 'North', costs: ['60', '55'], options },
      { name: 'Quay', district: 'Quay', costs: ['70', '45'], options },
    ],
  });
  const field = fieldsOf(page);
  await signInAs(page, 'administrator');
  await page.goto(`/admin/rounds/${round.slug}/budgets`);
  await follow(page, 'Voting across budgets');
  await field('Quay lies within').selectOption('North');
  await field('Size of the allowance').fill('3');
  for (const name of ['Citywide', 'North', 'Quay']) await tick(page, name).check();
  await press(page, 'Save');
  await expect(page.getByText('Saved.')).toBeVisible();
  await inspect(page, 'Voting across budgets', 'across-budgets');
  await page.goto(`/admin/rounds/${round.slug}/leftovers`);
  for (const name of ['North', 'Quay']) {
    await field(`What “${name}” leaves unspent`).selectOption('Goes to “Citywide”');
  }
  await press(page, 'Save the leftovers');
  await expect
    .poll(() => db().budget.count({ where: { leftoverToId: round.budgets[0].id } }))
    .toBe(2);
  await openVoting(page, round.slug);
  const codes = await codesFor(round, 2);

  async function arrive(code, district, javaScriptEnabled) {
    const voter = await (await browser.newContext({ javaScriptEnabled })).newPage();
    await signInWithCode(voter, round.slug, code);
    await voter.getByRole('radio', { name: district, exact: true }).check();
    await press(voter, 'Continue');
    await voter.getByRole('link', { name: /ballots together/ }).click();
    return voter;
  }

  const inner = await arrive(codes[0], 'Quay', true);
  await markBallot(inner, { approve: ['Costs 170', 'Costs 90'] });
  await press(inner, 'Next ballot');
  await markBallot(inner, { approve: ['Costs 60'] });
  await inner.reload();
  await expect(inner.getByText('We kept your choices')).toBeVisible();
  await press(inner, 'Next ballot');
  await expect(tick(inner, 'Costs 60')).toBeChecked();
  await press(inner, 'Next ballot');
  await expect(inner.getByText('Ballot 3 of 3: Quay')).toBeVisible();
  await tick(inner, 'Costs 70').click();
  await expect(inner.getByRole('status')).toContainText('You have used all 3 votes');
  await expect(inner.getByRole('region', { name: 'Your ballot' })).toContainText('0 votes left');
  await checkPage(inner, 'sitting');
  await inner.goBack();
  await expect(inner.getByText('Ballot 2 of 3: North')).toBeVisible();
  await press(inner, 'Previous ballot');
  await tick(inner, 'Costs 90').uncheck();
  await press(inner, 'Next ballot');
  await press(inner, 'Next ballot');
  await markBallot(inner, { approve: ['Costs 70'] });
  await press(inner, 'Review your ballot');
  await checkPage(inner, 'sitting-review');
  expect(await votesIn(round)).toEqual([]);
  await press(inner, 'Cast my ballots');
  await expect(inner.locator('[data-tracker]')).toHaveCount(3);
  await expect.poll(() => inner.evaluate(() => localStorage.length)).toBe(0);

  const outer = await arrive(codes[1], 'North', false);
  await markBallot(outer, { approve: ['Costs 170', 'Costs 90'] });
  await press(outer, 'Next ballot');
  await markBallot(outer, { approve: ['Costs 60', 'Costs 55'] });
  await press(outer, 'Review your ballot');
  await expect(outer.getByRole('alert')).toContainText('These ballots share 3 in all');
  await tick(outer, 'Costs 55').uncheck();
  await press(outer, 'Review your ballot');
  await outer.getByRole('button', { name: /^Change ?: Citywide/ }).click();
  await tick(outer, 'Costs 90').uncheck();
  await press(outer, 'Next ballot');
  await press(outer, 'Review your ballot');
  await press(outer, 'Cast my ballots');
  await expect(outer.locator('[data-tracker]')).toHaveCount(2);

  const api = `/api/v1/rounds/${round.slug}`;
  const oneMore = await request.post(`${api}/ballots`, {
    headers: { authorization: `Bearer ${codes[0]}` },
    data: { budget: 'quay', choices: [{ project: '5' }, { project: '6' }] },
  });
  expect([oneMore.status(), (await oneMore.json()).code]).toEqual([422, 'allowance-exceeded']);
  expect(await votesIn(round)).toEqual(['1', '1', '3', '3', '5']);

  await closeVoting(page, round.slug);
  await publish(page, round.slug);
  const { budgets } = await (await request.get(`${api}/results`)).json();
  expect(budgets.map(({ funded }) => funded)).toEqual([['1'], ['3'], ['5']]);
  await inner.goto(`/rounds/${round.slug}/audit`);
  await press(inner, 'Count it yourself');
  await expect(inner.getByText('You get the same result')).toBeVisible();
  await expect(inner.getByText('It cannot be checked again')).toBeVisible();
  await Promise.all([inner, outer].map((voter) => voter.context().close()));
});

test('a voter picks one of the districts, and keeps to its limits by category', async ({
  page,
}) => {
  const round = await draftRound({
    budgets: ['North', 'South'].map((name) => ({ name, district: name })),
  });
  await db().project.updateMany({
    where: { roundId: round.id, cost: { gte: 40 } },
    data: { categories: ['Green'] },
  });
  valueOf(await setAcrossBudgets(COMMAND_LINE, round.id, { maxDistricts: 1 }));
  await signInAs(page, 'administrator');
  await page.goto(`/admin/rounds/${round.slug}/budgets/south/categories`);
  await page.locator('[name=maxLength-0]').fill('1');
  await press(page, 'Save the limits');
  await expect(page.getByText('Saved.')).toBeVisible();
  await checkLayout(page, 'admin-category-limits');
  valueOf(await open(COMMAND_LINE, round.id));

  await signInWithCode(page, round.slug, (await codesFor(round, 1))[0]);
  for (const name of ['North', 'South']) await tick(page, name).check();
  await press(page, 'Continue');
  await expect(page.getByText('no more than 1 district')).toBeVisible();
  await checkPage(page, 'more-districts');
  await tick(page, 'North').uncheck();
  await press(page, 'Continue');
  await markBallot(page, { approve: ['Costs 60', 'Costs 30'] });
  await tick(page, 'Costs 40').click();
  await expect(page.getByRole('status')).toContainText('Green: You can choose 1 project');
  await press(page, 'Review your ballot');
  await button(page, 'Cast my ballot').click();
  await expect(page.getByText('There is nothing more you need to do')).toBeVisible();
  expect(await votesIn(round)).toEqual(['4,6']);
});
