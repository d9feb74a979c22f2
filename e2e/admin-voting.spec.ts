import { listBudgets } from '@/lib/domain/budgets/list-budgets';
import { findRound } from '@/lib/domain/rounds/find-round';
import { withLock } from '@/lib/platform/db/with-lock';
import { cast, openRound, valueOf } from '@/test/support/rounds';
import {
  confirmStep,
  expectNextStep,
  fieldsOf,
  follow,
  inspect,
  openProject,
  press,
  publish,
  unfold,
} from './support/admin-pages';
import { expect, signInAs, test } from './support/fixtures';

test('an administrator amends a round, counts it, reports on it and copies it', async ({
  page,
}) => {
  const field = fieldsOf(page);
  const tomorrow = new Date(Date.now() + 86_400_000);
  const round = await openRound({ name: 'Lakeside 2095', votingClosesAt: tomorrow });
  const { slug } = round;
  const home = `/admin/rounds/${slug}`;
  valueOf(await cast(round, round.codes[0], '1,3'));
  await signInAs(page, 'administrator');

  await test.step('only public amendments change an open round', async () => {
    await page.goto(home);
    const lastDays = page.getByText('Key in and confirm every paper ballot before then');
    await expect(lastDays).toBeVisible();
    await unfold(page, 'Extend the deadline');
    await field('Reason for extending').fill('The library was shut');
    await press(page, 'Yes, extend the deadline');
    await expect(field('Voting now closes')).toHaveAttribute('aria-invalid', 'true');
    await field('Voting now closes').fill('2095-07-02');
    await press(page, 'Yes, extend the deadline');
    await expect(page.getByRole('definition').getByText(/2 July 2095/)).toBeVisible();
    await expect(lastDays).toBeHidden();
    await expect(page.getByRole('row', { name: 'Citywide 1 0 1' })).toBeVisible();
    await inspect(page, 'Turnout', 'voting');

    await openProject(page, slug, 'Costs 30');
    await unfold(page, 'Withdraw from the ballot');
    await field('Reason for withdrawing').fill('The river is unsafe');
    await inspect(page, 'Costs 30', 'withdraw');
    await press(page, 'Yes, withdraw it');
    await expect(page.getByText('Public reason')).toBeVisible();
    await follow(page, 'Settings');
    await inspect(page, 'Settings', 'settings-frozen');
    await page.goto(`/rounds/${slug}/audit`);
    await expect(page.getByText(/The library was shut|The river is unsafe/)).toHaveCount(2);
  });

  await test.step('the count is followed, cancelled and started again', async () => {
    await page.goto(home, { waitUntil: 'networkidle' });
    // Whoever holds the count's lock keeps it waiting.
    await withLock(`count:${round.id}`, async () => {
      await confirmStep(page, 'Close voting and count', 'Yes, close voting');
      await expect(field('Why is voting closed early?')).toHaveAttribute('aria-invalid', 'true');
      await field('Why is voting closed early?').fill('The council decided so');
      await inspect(page, 'Turnout', 'closing-early');
      await press(page, 'Yes, close voting');
      await expect(page.getByText('Citywide: waiting to be counted')).toBeVisible();
      await inspect(page, 'Let the count finish', 'counting');
      await press(page, 'Cancel the count');
      await expect(page.getByText('Citywide: the count was cancelled')).toBeVisible();
      await expectNextStep(page, 'Start the count again');
      await press(page, 'Start the count again');
      await expect(page.getByText('Citywide: waiting to be counted')).toBeVisible();
    });
    await inspect(page, 'Check the result and publish it', 'counted');
    await page.goto(`/rounds/${slug}/audit`);
    await expect(page.getByText('The reason given: The council decided so')).toBeVisible();
    await publish(page, slug);

    await follow(page, 'Post progress');
    await expect(page.getByRole('rowheader').getByRole('link')).toHaveText(['Costs 60']);
    await follow(page, 'Costs 60');
    await field('In progress').check();
    await field('What has happened?').fill('Ten limes are planted');
    await press(page, 'Post');
    await expect(page.getByText('Funded · In progress')).toBeVisible();
    await inspect(page, 'Progress', 'progress');
  });

  await test.step('next year starts from a copy, which can be deleted', async () => {
    await page.goto('/admin/rounds/new');
    await unfold(page, 'Or copy an earlier round');
    await field('Round to copy').selectOption({ label: 'Lakeside 2095' });
    await field('Name for the copy').fill('Lakeside 2096');
    await press(page, 'Copy the round');
    await expectNextStep(page, 'Invite proposals');
    const copy = await findRound('lakeside-2096');
    expect((await listBudgets(copy.id)).map(({ name }) => name)).toEqual(['Citywide']);
    await follow(page, 'Settings');
    await confirmStep(page, 'Delete this draft', 'Yes, delete the draft');
    await inspect(page, 'Rounds', 'dashboard');
    expect(await findRound('lakeside-2096')).toBeNull();
  });
});
