import sharp from 'sharp';
import { closeAndCount, openRound } from '@/test/support/rounds';
import { confirmStep, fieldsOf, follow, inspect, press, unfold } from './support/admin-pages';
import { expect, followSignInLink, signInAs, test } from './support/fixtures';

test('a new city is named, and invites and removes its staff', async ({ browser, startServer }) => {
  const server = await startServer();
  const newPage = async () => (await browser.newContext({ baseURL: server.url })).newPage();
  const page = await newPage();
  const field = fieldsOf(page);
  await followSignInLink(page, (await server.cli('admin', 'ada@example.org')).stdout.trim());
  await expect(page.getByText('no mail (SMTP) server is set up')).toBeVisible();
  await inspect(page, 'Rounds', 'first-visit');

  await follow(page, 'your city’s name and time zone');
  await inspect(page, 'City settings', 'city');
  await field('Name of the city').fill('Little Wending');
  await field('Time zone').selectOption('Europe/Warsaw');
  await field('Colour').fill('#003078');
  const buffer = await sharp({ create: { width: 80, height: 80, channels: 3, background: 'navy' } })
    .png()
    .toBuffer();
  await field('Logo').setInputFiles({ name: 'logo.png', mimeType: 'image/png', buffer });
  await field('Privacy statement').fill('We keep the roll for a year.');
  await field('Address of the map tiles').fill('https://tiles.example.org/{z}/{x}.png');
  await press(page, 'Save the city settings');
  await expect(field('Address of the map tiles')).toHaveAccessibleDescription(/holds \{z\}/);
  await field('Address of the map tiles').fill('https://tiles.example.org/{z}/{x}/{y}.png');
  await press(page, 'Save the city settings');
  await expect(field('Credit for the map')).toHaveAttribute('aria-invalid', 'true');
  await field('Address of the map tiles').fill('');
  await press(page, 'Save the city settings');
  await expect(page.getByRole('banner')).toContainText('Little Wending');
  await expect(page.getByRole('banner').locator('img')).toHaveJSProperty('naturalWidth', 80);
  await expect(page.locator('html')).toHaveCSS('--accent', '#003078');
  await expect(field('Time zone')).toHaveValue('Europe/Warsaw');
  await press(page, 'Save the city settings');
  await page.goto('/privacy');
  await expect(page.getByText('We keep the roll for a year.')).toBeVisible();
  await expect(page.getByRole('banner').locator('img')).toHaveJSProperty('naturalWidth', 80);

  await page.goto('/admin/staff', { waitUntil: 'networkidle' });
  const invitation = page.getByRole('region', { name: 'Invite someone' });
  await field('E-mail address').fill('Carl@Example.org');
  await invitation.getByLabel('Clerk').check();
  await press(page, 'Send the invitation');
  await expect(page.getByText('The invitation is in the outbox')).toBeVisible();
  const card = (email) => page.getByRole('listitem').filter({ hasText: email });
  await unfold(card('ada@'), 'Change or remove');
  await confirmStep(card('ada@'), 'Remove from the staff', 'Yes, remove them');
  await expect(page.getByText('There must be an administrator')).toBeVisible();
  await inspect(page, 'Staff', 'staff');

  await expect(async () => {
    await page.goto('/admin/outbox?to=carl');
    expect(await page.getByRole('article').count()).toBe(1);
  }).toPass();
  await inspect(page, 'Outbox', 'outbox');
  const clerk = await newPage();
  await followSignInLink(
    clerk,
    /http\S+token=\S+/.exec(await page.getByRole('article').innerText())[0],
  );
  await expect(clerk.getByRole('heading', { name: 'Rounds' })).toBeVisible();

  await page.goto('/admin/staff');
  await unfold(card('carl@'), 'Change or remove');
  await confirmStep(card('carl@'), 'Remove from the staff', 'Yes, remove them');
  await expect(card('carl@')).toHaveCount(0);
  expect((await clerk.reload()).status()).toBe(404);
  await Promise.all([page, clerk].map((own) => own.context().close()));
});

test('each role is shown the pages that it may open, and no others', async ({ page }) => {
  const { slug } = await closeAndCount(await openRound());
  const home = `/admin/rounds/${slug}`;
  const navigation = page.getByRole('navigation', { name: /Admin area|This round/ });
  let everyPage;
  for (const [role, shown] of [
    [
      'administrator',
      'Rounds, Staff, City, Outbox, System, Log, Your sign-in, Overview, Settings, Budgets, Projects, Voters, Paper, Import, Result',
    ],
    ['reviewer', 'Rounds, Your sign-in, Overview, Budgets, Projects'],
    ['clerk', 'Rounds, Your sign-in, Overview, Budgets, Voters, Paper'],
    ['auditor', 'Rounds, Log, Your sign-in, Overview, Budgets, Projects, Result'],
  ]) {
    await signInAs(page, role);
    await page.goto(home);
    await expect(navigation.getByRole('link')).toHaveText(shown.split(', '));
    await expect(page.getByText('Publish the result', { exact: true })).toHaveCount(
      role === 'administrator' ? 1 : 0,
    );
    const linked = await navigation
      .getByRole('link')
      .evaluateAll((links) => links.map((a) => a.href));
    everyPage ??= linked;
    for (const address of everyPage) {
      const status = (await page.request.get(address)).status();
      expect(status, `${role} at ${address}`).toBe(linked.includes(address) ? 200 : 404);
    }
  }
});
