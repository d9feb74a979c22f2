import { parseFrozenSettings } from '@/lib/core/election/frozen-settings';
import { findRound } from '@/lib/domain/rounds/find-round';
import {
  confirmStep,
  expectNextStep,
  fieldsOf,
  follow,
  inspect,
  press,
  unfold,
} from './support/admin-pages';
import { expect, signInAs, test } from './support/fixtures';

test('an administrator sets up a round with a district, and what they chose is frozen', async ({
  page,
}) => {
  const field = fieldsOf(page);
  const slug = 'riverside-2095';
  const home = `/admin/rounds/${slug}`;
  await signInAs(page, 'administrator');

  await test.step('mistakes are refused beside their fields, and nothing typed is lost', async () => {
    await page.goto('/admin/rounds/new', { waitUntil: 'networkidle' });
    await field('Name of the round').fill('Riverside 2095');
    await unfold(page, 'Categories, endorsements and web address');
    await field('Categories').fill('Parks\nSport');
    await field('Amount to share out').fill('100 000,00');
    await field('Currency').fill('eur');
    await field('Voting closes').fill('2095-06-30');
    await page.getByText('Advanced: rule').click();
    await field('Phragmén’s rule').check();
    await field('Spread points').check();
    await expect(field('Phragmén’s rule')).toHaveCount(0);
    await expect(field('A project is worth its points')).toBeChecked();
    await field('Tick projects').check();
    await field('The usual method').check();
    await press(page, 'Equal shares (recommended)');
    await field('Fewest projects').fill('4');
    await field('Most projects').fill('3');
    await page.getByText('Advanced: rule').click();
    await field('Size of each raise').fill('0');
    await page.getByText('Advanced: rule').click();
    await press(page, 'Create the round');
    await expect(field('Fewest projects')).toHaveAccessibleDescription(
      /above the upper limit of 3/,
    );
    await expect(field('Size of each raise')).toBeVisible();
    await expect(field('Voting closes')).toHaveValue('2095-06-30');
    await inspect(page, 'New round', 'new-round');
    await field('Fewest projects').fill('');
    await field('Size of each raise').fill('10');
    await field('Raise the shares').check();
    await press(page, 'Create the round');
    await inspect(page, 'Invite proposals', 'draft');
  });

  await test.step('a district, projects and conditions', async () => {
    await follow(page, 'Budgets');
    await follow(page, 'Add a budget or district');
    await field('District').fill('North');
    await field('Amount to share out').fill('5000');
    await field('Rank all projects').check();
    await press(page, 'Add the budget');
    await expect(page.getByText('Voters of North')).toBeVisible();
    await page.goto(`${home}/opening`);
    await expect(page.getByText('Voting cannot open yet')).toBeVisible();

    await page.goto(`${home}/add-project`, { waitUntil: 'networkidle' });
    for (const [name, cost, budget] of [
      ['Fountain on the square', '30000', 'Citywide'],
      ['Trees on the square', '20000', 'Citywide'],
      ['Skate park', '45000', 'Citywide'],
      ['Lido', '10000', 'Citywide'],
      ['Bus shelter', '4000', 'North'],
    ]) {
      await field('Title').fill(name);
      await field('Budget').selectOption({ label: budget });
      await field('Checked cost').fill(cost);
      await field('Sport').setChecked(name === 'Skate park');
      await press(page, 'Add the project');
      await expect(page.getByText(`“${name}” has been added`)).toBeVisible();
      await expect(field('Title')).toHaveValue('');
    }
    await inspect(page, 'Add a project', 'add-project');

    await page.goto(`${home}/budgets/citywide/groups`, { waitUntil: 'networkidle' });
    const exclusive = page.getByRole('region', { name: 'Exclusive groups' });
    await unfold(page, 'Add an exclusive group');
    await exclusive.getByLabel('Fountain').check();
    await press(exclusive, 'Save the group');
    await expect(
      exclusive.getByRole('group', { name: 'Projects in the group' }),
    ).toHaveAccessibleDescription(/at least two/);
    await exclusive.getByLabel('Trees').check();
    await press(exclusive, 'Save the group');
    await expect(exclusive.getByRole('button', { name: 'Remove the group' })).toBeVisible();
    await field('Sport').fill('40 000');
    await press(page, 'Save the caps');
    await expect(field('Sport')).toHaveValue('40000');
    await inspect(page, 'Groups, caps', 'groups');

    await page.goto(`${home}/budgets/citywide`, { waitUntil: 'networkidle' });
    await inspect(page, 'Citywide', 'budget');
    await field('Amount to share out').fill('90000');
    await press(page, 'Save the budget');
    await inspect(page, 'Citywide · €90,000', 'budgets');
    await follow(page, 'Settings');
    await inspect(page, 'Settings', 'settings');
    await unfold(page, 'Advanced: districts and receipts');
    await field('Publish trackers apart from the ballots').check();
    await press(page, 'Save the settings');
    await expect(page.getByText('Saved.')).toBeVisible();
    await expect(field('Publish trackers apart from the ballots')).toBeChecked();
  });

  await test.step('the checklist and the preview come before the opening', async () => {
    await page.goto(`${home}/opening`);
    await expect(page.getByText('No voting codes have been issued')).toBeVisible();
    await inspect(page, 'Checklist', 'opening');
    await page.getByRole('link', { name: 'Try the ballot' }).first().click();
    await expect(page.getByText('Skate park').first()).toBeVisible();
    await inspect(page, 'Preview of the ballot', 'preview');
    await page.goBack();
    await confirmStep(page, 'Open voting', 'Yes, open voting');
    await expectNextStep(page, 'Follow the turnout');
  });

  const round = await findRound(slug);
  expect(parseFrozenSettings(round.frozenSettings)).toMatchObject({
    currency: 'EUR',
    votingClosesAt: '2095-06-30T23:59:00.000Z',
    separateTrackers: true,
    budgets: [
      {
        amount: '90000.00',
        limits: { maxLength: 3 },
        options: {
          ...{ rule: 'mes', utility: 'cost', completion: 'add1', increment: '10' },
          exclusiveGroups: [['1', '2']],
          categoryCaps: [{ category: 'Sport', cap: '40000' }],
        },
      },
      { district: 'North', limits: { rankAll: true }, options: { utility: 'lexicographic' } },
    ],
  });
});
