import { expect } from '@playwright/test';
import { checkPage } from './appearance';

export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

export const follow = (page, name) => page.getByRole('link', { name, exact: true }).click();
export const unfold = (page, name) =>
  page.locator('summary').getByText(name, { exact: true }).click();

/** Finds fields by their whole label, with or without the mark of an optional one. */
export const fieldsOf = (page) => (label) =>
  page
    .getByLabel(label, { exact: true })
    .or(page.getByLabel(`${label} (optional)`, { exact: true }));

/** Waits for the page with this heading, and checks its accessibility and both its layouts. */
export async function inspect(page, heading, name) {
  await expect(page.getByRole('heading', { name: heading }).first()).toBeAttached();
  await expect(page).toHaveTitle(/./);
  await checkPage(page, `admin-${name}`);
}

/** Opens a step that asks first, and answers yes. */
export async function confirmStep(page, step, yes) {
  await unfold(page, step);
  await press(page, yes);
}

export const expectNextStep = (page, title) =>
  expect(page.getByRole('heading', { name: title })).toBeVisible({ timeout: 60_000 });

/**
 * Fills in the form for a new round and gives its slug.
 * `ballot`: approval, points, scores, top or ranking. `limits`: by name, such as { maxLength: 2 }.
 * `counting`: by name, such as { completion: 'none' }. `emailVoting`: off, roll or open.
 */
export async function createRound(page, round) {
  const { name, amount, currency = 'EUR', ballot = 'approval', emailVoting = 'off' } = round;
  const choose = (field, value) => page.locator(`[name="${field}"][value="${value}"]`).check();
  await page.goto('/admin/rounds/new', { waitUntil: 'networkidle' });
  await page.getByLabel('Name of the round').fill(name);
  await page.getByLabel('Amount to share out').fill(amount);
  await page.getByLabel('Currency', { exact: true }).fill(currency);
  await choose('ballot', ballot);
  for (const [limit, value] of Object.entries(round.limits ?? {})) {
    await page.locator(`[name="${limit}"]`).fill(String(value));
  }
  if (round.counting) await page.getByText('Advanced: rule').click();
  for (const [option, value] of Object.entries(round.counting ?? {})) await choose(option, value);
  await choose('emailVoting', emailVoting);
  await press(page, 'Create the round');
  await expectNextStep(page, 'Invite proposals');
  return new URL(page.url()).pathname.split('/').pop();
}

export async function openProposals(page, slug) {
  await page.goto(`/admin/rounds/${slug}`);
  await confirmStep(page, 'Open proposals', 'Yes, open proposals');
  await expectNextStep(page, 'Review proposals as they come in');
}

export async function openProject(page, slug, name) {
  await page.goto(`/admin/rounds/${slug}/projects`);
  await page.getByRole('link', { name, exact: true }).click();
  await expect(page.getByRole('heading', { name, level: 1 })).toBeVisible();
}

export async function approveProject(page, slug, name, cost) {
  await openProject(page, slug, name);
  await page.getByLabel('Checked cost').fill(cost);
  await press(page, 'Approve');
  await expect(page.getByText('The project will be on the ballot.')).toBeVisible();
}

export async function rejectProject(page, slug, name, reason) {
  await openProject(page, slug, name);
  await page.locator('summary', { hasText: 'Reject' }).click();
  await page.getByLabel('Reason for rejecting').fill(reason);
  await press(page, 'Reject with this reason');
  await expect(page.getByText('The reason is on the project’s public page.')).toBeVisible();
}

export async function openVoting(page, slug) {
  await page.goto(`/admin/rounds/${slug}/opening`);
  await confirmStep(page, 'Open voting', 'Yes, open voting');
  await expectNextStep(page, 'Follow the turnout');
}

/** Returns once the count is stored. */
export async function closeVoting(page, slug) {
  await page.goto(`/admin/rounds/${slug}`);
  await unfold(page, 'Close voting and count');
  for (const reason of await page.getByLabel('Why is voting closed early?').all()) {
    await reason.fill('Everyone has voted');
  }
  await press(page, 'Yes, close voting');
  await expectNextStep(page, 'Check the result and publish it');
}

export async function publish(page, slug) {
  await page.goto(`/admin/rounds/${slug}`);
  await confirmStep(page, 'Publish the result', 'Yes, publish');
  await expectNextStep(page, 'Tell residents how the work is going');
}
