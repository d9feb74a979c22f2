import { expect } from '@playwright/test';
import { download } from './download';

/** Reads the overview of a result: the published page, the staff preview or /count. */
export async function readResult(page) {
  const spent = page.locator('[data-figure="spent"]').first();
  await expect(spent).toBeVisible();
  const winners = page.locator('[data-funded]');
  return {
    /** Names, in order of selection. */
    winners: await winners.locator('[data-name]').allTextContents(),
    ids: await winners.evaluateAll((rows) => rows.map((row) => row.dataset.funded)),
    /** As shown, such as "€70" or "PLN 995,079". */
    spent: (await spent.textContent()).replaceAll('\u00a0', ' '),
  };
}

/** Clicks through from a published result to its first budget's `.pb` file. */
export async function downloadBallots(page) {
  const tab = page.getByRole('link', { name: 'Downloads', exact: true });
  if (await tab.count()) await tab.click();
  const link = page.getByRole('link', { name: 'Download the ballots' }).first();
  return String(await download(page, link));
}

export const openView = (page, name) =>
  page.getByRole('main').getByRole('link', { name, exact: true }).click();
