// What a resident does, through the pages. Each helper works with JavaScript on or off.
import { db } from '@/lib/platform/db/client';
import { expect, mailTo } from './fixtures';

export const button = (page, name) => page.getByRole('button', { name, exact: true });

/** Signs in with a code from the outbox, and lands on `next`. */
export async function signInByEmail(page, email, next = '/account') {
  if (!page.url().includes('/sign-in'))
    await page.goto(`/sign-in?${new URLSearchParams({ next })}`);
  await page.getByLabel('E-mail address').fill(email);
  const earlier = await db().outboxMail.count({ where: { recipient: email } });
  await button(page, 'Send me a code').click();
  await expect
    .poll(() => db().outboxMail.count({ where: { recipient: email } }))
    .toBeGreaterThan(earlier);
  const { body } = await mailTo(email, /\d{8}/);
  await page.getByLabel('Code from the e-mail').fill(body.match(/\d{8}/)[0]);
  await button(page, 'Sign in').click();
  await page.waitForURL((url) => !url.pathname.startsWith('/sign-in'));
}

/** Sends a proposal as whoever is signed in, and returns its public id. `budget` is a name. */
export async function propose(page, slug, { name, description = 'For everyone.', cost, budget }) {
  await page.goto(`/rounds/${slug}/propose`);
  await page.getByLabel('Title').fill(name);
  await page.getByLabel('Description').fill(description);
  await button(page, 'Continue').click();
  await page.getByLabel('Estimated cost').fill(String(cost));
  if (budget) await page.getByRole('radio', { name: budget }).check();
  await button(page, 'Continue').click();
  await page.waitForURL(/\/pictures$/);
  await button(page, 'Continue').click();
  await button(page, 'Send my proposal').click();
  await expect(page.getByText('Your proposal is sent')).toBeVisible();
  return decodeURIComponent(new URL(page.url()).pathname.split('/').at(-1));
}

/** Arrives as from a letter's QR code, whoever was signed in before. */
export async function signInWithCode(page, slug, code) {
  await page.goto(`/rounds/${slug}/vote?${new URLSearchParams({ code })}`);
  await button(page, 'Start voting').click();
  await page.waitForURL((url) => !url.searchParams.has('code'));
}

/** Marks the open ballot by project name: { approve: [...] }, { points: { name: 3 } } or { rank: [...] }. */
export async function markBallot(page, { approve = [], points = {}, rank = [] }) {
  const scripted = await page.evaluate(() => matchMedia('(scripting: enabled)').matches);
  if (scripted) await expect(page.locator('input[name=nonce]')).not.toHaveValue('');
  for (const name of approve) await page.getByRole('checkbox', { name, exact: true }).check();
  for (const [name, given] of Object.entries(points)) {
    await page.getByLabel(`Points for ${name}`, { exact: true }).fill(String(given));
  }
  for (const [at, name] of rank.entries()) {
    if (scripted) await button(page, `Rank ${name}`).click();
    else await page.getByLabel(`Place for ${name}`, { exact: true }).fill(String(at + 1));
  }
}

/** Marks, reviews and casts the open ballot, or the one for the `budget` named. Returns the tracker. */
export async function castBallot(page, { budget, ...marks } = {}) {
  if (budget)
    await page.getByRole('link', { name: new RegExp(`^Vote( again)? ?: ${budget}$`) }).click();
  await markBallot(page, marks);
  await button(page, 'Review your ballot').click();
  await button(page, 'Cast my ballot').click();
  await expect(page.getByRole('heading', { name: 'Your ballot is cast' })).toBeVisible();
  return page.locator('[data-tracker]').first().getAttribute('data-tracker');
}
