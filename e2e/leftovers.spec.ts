import { openVoting } from '@/lib/domain/lifecycle/open-voting';
import { issueCodes } from '@/lib/domain/voters/issue-codes';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { publish } from '@/test/support/bundles';
import { cast, draftRound, valueOf } from '@/test/support/rounds';
import { confirmStep, fieldsOf, follow, inspect, press, unfold } from './support/admin-pages';
import { checkPage } from './support/appearance';
import { cli, expect, signInAs, test } from './support/fixtures';

test('leftovers are passed on, and an abandoned winner’s money is spent again', async ({
  page,
  baseURL,
}) => {
  const field = fieldsOf(page);
  const round = await draftRound({
    budgets: [
      { costs: ['120', '110', '15'], options: { rule: 'greedy' } },
      { name: 'North', district: 'North', costs: ['70'] },
    ],
  });
  const [admin, home] = [`/admin/rounds/${round.slug}`, `/rounds/${round.slug}`];
  await signInAs(page, 'administrator');

  await test.step('staff say where the money goes, and voters are told', async () => {
    await page.goto(`${admin}/budgets`);
    await follow(page, 'Pass on leftovers');
    const city = field('What “Citywide” leaves unspent');
    await field('What “North” leaves unspent').selectOption('Goes to “Citywide”');
    await city.selectOption('Goes to the district with the highest turnout');
    await press(page, 'Save the leftovers');
    await expect(page.getByRole('textbox', { name: 'North' })).toHaveAttribute(
      'aria-invalid',
      'true',
    );
    await page.getByRole('textbox', { name: 'North' }).fill('1200');
    await press(page, 'Save the leftovers');
    await expect(city).toHaveAttribute('aria-invalid', 'true');
    await inspect(page, 'Leftovers', 'leftovers');
    await city.selectOption('Is not passed on');
    await press(page, 'Save the leftovers');
    await expect(city).not.toHaveAttribute('aria-invalid', 'true');
    await page.goto(`${admin}/budgets/north/preview`);
    await expect(page.getByText('What is not spent here goes to “Citywide”.')).toBeVisible();
  });

  valueOf(await openVoting(COMMAND_LINE, round.id));
  const { districtId } = round.budgets[1];
  const codes = valueOf(
    await issueCodes(COMMAND_LINE, { roundId: round.id, count: 3, districtId }),
  );
  for (const [at, marks] of ['1,2,3', '1,2', '1'].entries()) {
    valueOf(await cast(round, codes[at], marks, { budget: 'citywide' }));
    valueOf(await cast(round, codes[at], '4', { budget: 'north' }));
  }
  await publish(round);

  await test.step('staff abandon a winner and publish what its money funds', async () => {
    await page.goto(`${admin}/projects/1`);
    await unfold(page, 'Mark as abandoned');
    await field('Reason for abandoning').fill('The land was <b>sold</b>');
    await press(page, 'Yes, mark it abandoned');
    await follow(page, 'See what the freed money funds');
    await expect(page.getByRole('main').getByText(/^Costs \d+ \(/)).toHaveText([
      'Costs 110 (€110)',
      'Costs 15 (€15)',
    ]);
    await inspect(page, 'Addenda', 'addendum');
    await confirmStep(page, 'Publish the addendum', 'Yes, publish the addendum');
    await expect(page.getByText('Addendum 1, published on')).toBeVisible();
  });

  await test.step('residents see both, and anyone can check them', async () => {
    await page.goto(`${home}/results`);
    for (const text of [
      'received €30 that other budgets left unspent, and was counted with €130 in all',
      'What was left, €30, went to “Citywide”.',
      '“Costs 120” will not be carried out: The land was <b>sold</b>',
    ]) {
      await expect(page.getByText(text)).toBeVisible();
    }
    await checkPage(page, 'results-with-addendum');
    await page.goto(`${home}/audit`, { waitUntil: 'networkidle' });
    await page.getByRole('button', { name: 'Count it yourself' }).click();
    await expect(page.getByText('Every addendum is signed too')).toBeVisible();
    await checkPage(page, 'audit-with-addendum');
    expect(await cli('verify', `${baseURL}${home}`)).toMatchObject({
      stdout: expect.stringContaining('Addendum 1 funds 2, 3 with the freed money'),
    });
  });
});
