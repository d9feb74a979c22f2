import { readFile } from 'node:fs/promises';
import sharp from 'sharp';
import { insertProject } from '@/lib/domain/projects/insert-project';
import { openProposals } from '@/lib/domain/rounds/proposal-period';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { draftRound, valueOf } from '@/test/support/rounds';
import { checkPage } from './support/appearance';
import { expect, signInAs, test } from './support/fixtures';
import { button, propose, signInByEmail } from './support/resident';

async function roundTakingProposals() {
  const round = await draftRound({
    categories: ['Parks', 'Sport'],
    endorsementsNeeded: 2,
    budgets: [
      { name: 'Citywide', amount: '100000', costs: [] },
      { name: 'North', district: 'North', amount: '40000', costs: [] },
    ],
  });
  valueOf(await openProposals(COMMAND_LINE, round.id));
  const place = { roundId: round.id, budgetId: round.budgets[0].id };
  await insertProject(db(), { ...place, name: 'Benches along the river', proposedCost: '900' });
  return round;
}

const photo = async () => ({
  name: 'photo.jpg',
  mimeType: 'image/jpeg',
  buffer: await sharp({ create: { width: 2000, height: 1000, channels: 3, background: 'teal' } })
    .jpeg()
    .toBuffer(),
});

test('a resident drafts, sends, changes and withdraws a proposal, then leaves', async ({
  page,
}) => {
  const round = await roundTakingProposals();
  const email = `${round.slug}@example.org`;
  const name = 'A <b>bench</b> by the river';
  await page.goto(`/rounds/${round.slug}/propose`);
  await page.getByRole('link', { name: 'Sign in and start' }).click();
  await page.waitForURL(/sign-in/);
  await checkPage(page, 'sign-in');
  await signInByEmail(page, email);

  await page.getByLabel('Title').fill(name);
  await expect(page.getByRole('link', { name: 'Benches along the river' })).toBeVisible();
  await page.getByRole('radio', { name: 'Parks' }).check();
  await button(page, 'Continue').click();
  await expect(page.getByLabel('Description')).toHaveAccessibleDescription(/Fill this in/);
  await page.getByRole('link', { name: 'Description: Fill this in.' }).click();
  await expect(page.getByLabel('Description')).toBeFocused();
  await checkPage(page, 'propose-idea');
  await button(page, 'Save and finish later').click();
  await page.getByRole('link', { name }).click();
  await expect(page.getByRole('radio', { name: 'Parks' })).toBeChecked();
  await page.getByLabel('Description').fill('Somewhere to rest.');
  await button(page, 'Continue').click();

  await page.getByRole('radio', { name: 'North' }).check();
  await page.getByLabel('Estimated cost').fill('50,000');
  await button(page, 'Continue').click();
  await expect(page.getByLabel('Estimated cost')).toHaveAccessibleDescription(/whole budget/);
  await page.getByLabel('Estimated cost').fill('10 000,00');
  await expect(page.getByText('25% of voters')).toBeVisible();
  await checkPage(page, 'propose-cost');
  await button(page, 'Continue').click();

  await page.getByLabel('Photo or sketch').setInputFiles(await photo());
  await button(page, 'Add this picture').click();
  await expect(page.getByLabel('What does it show?')).toHaveAccessibleDescription(/Fill this in/);
  await page.getByLabel('What does it show?').fill('The bare bank');
  await button(page, 'Add this picture').click();
  await expect(page.getByRole('img', { name: 'The bare bank' })).toHaveJSProperty(
    'naturalWidth',
    640,
  );
  await checkPage(page, 'propose-pictures');
  await button(page, 'Continue').click();
  await button(page, 'Send my proposal').waitFor();
  await checkPage(page, 'propose-check');
  await button(page, 'Send my proposal').click();
  await expect(page.getByText('0 of 2 endorsements needed')).toBeVisible();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);

  const where = { roundId_publicId: { roundId: round.id, publicId: '2' } };
  await db().project.update({
    where,
    data: { status: 'changes_requested', statusReason: 'Which bank?' },
  });
  await page.reload();
  await checkPage(page, 'project-changes');
  await page.getByRole('link', { name: 'Change my proposal' }).click();
  await page.getByRole('link', { name: /Cost and place/ }).click();
  await page.getByLabel(/^Place/).fill('East bank');
  await button(page, 'Continue').click();
  await page.getByLabel('Message to the city').fill('The east one.');
  await button(page, 'Send my changes').click();
  await page.getByText('Withdraw my proposal').click();
  await button(page, 'Yes, withdraw it').click();
  await expect(page.getByText('This proposal has been withdrawn')).toBeVisible();

  await page.goto(`/rounds/${round.slug}/projects/1`);
  await button(page, 'Endorse this proposal').click();
  await expect(page.getByText('1 of 2 endorsements needed')).toBeVisible();

  await page.goto('/account');
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download my data' }).click();
  expect(JSON.parse(await readFile(await (await download).path(), 'utf8'))).toMatchObject({
    account: { email },
    proposals: [
      {
        name,
        place: 'East bank',
        proposedCost: '10000.00',
        categories: ['Parks'],
        replies: [{ text: 'The east one.' }],
      },
    ],
    endorsements: [{ name: 'Benches along the river' }],
  });
  await page.getByText('Delete my account', { exact: true }).click();
  await checkPage(page, 'account');
  await button(page, 'Yes, delete my account').click();
  await expect(page.getByRole('heading', { name: 'Your account is deleted' })).toBeVisible();
  expect(await db().user.count({ where: { email } })).toBe(0);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false, viewport: { width: 320, height: 568 } });

  test('a refused form keeps its answers, and a proposal is sent and found', async ({ page }) => {
    const round = await roundTakingProposals();
    await signInAs(page);
    await page.goto(`/rounds/${round.slug}/propose`);
    await page.getByLabel('Description').fill('Two lines\nof text');
    await page.getByRole('radio', { name: 'Sport' }).check();
    await button(page, 'Continue').click();
    await expect(page.getByLabel('Title')).toHaveAccessibleDescription(/Fill this in/);
    await expect(page.getByLabel('Description')).toHaveValue('Two lines\nof text');
    await expect(page.getByRole('radio', { name: 'Sport' })).toBeChecked();

    await propose(page, round.slug, { name: 'Żółty kort', cost: 5000, budget: 'North' });
    await page.goto(`/rounds/${round.slug}/projects`);
    await page.getByRole('searchbox').fill('zolty');
    await button(page, 'Search').click();
    await expect(page).toHaveURL(/q=zolty/);
    await expect(page.getByRole('main').getByRole('heading', { level: 2 })).toHaveText([
      'Żółty kort',
    ]);

    expect((await page.goto(`/rounds/${round.slug}/projects/99`)).status()).toBe(404);
    // Next.js draws the page after a notFound() in the browser, so only its title arrives here.
    await expect(page).toHaveTitle(/We cannot find that page/);
    expect((await page.goto('/no-such-page')).status()).toBe(404);
    await expect(page.getByRole('heading', { name: 'We cannot find that page' })).toBeVisible();
  });
});
