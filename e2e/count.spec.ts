import { LOCALE_COOKIE } from '@/lib/platform/i18n/negotiate';
import { checkPage } from './support/appearance';
import { download } from './support/download';
import { expect, test } from './support/fixtures';
import { openView, readResult } from './support/results-page';
import { GYM, town, WHY_THE_GYM_LOST } from './support/riverton';

test('/count counts a file in the browser and uploads nothing', async ({
  page,
  context,
  baseURL,
}) => {
  await page.goto('/count');
  const requests = [];
  context.on('request', (request) => requests.push(request));
  page.on('websocket', (socket) =>
    requests.push({ method: () => 'SOCKET', url: () => socket.url() }),
  );
  const choose = (text) =>
    page
      .getByLabel(/\.pb/)
      .setInputFiles({ name: 'town.pb', mimeType: 'text/plain', buffer: Buffer.from(text) });
  const countButton = page.getByRole('button', { name: 'Count', exact: true });

  await choose(town().replace('v1;3', 'v1;77'));
  await expect(page.getByRole('main').getByRole('alert')).toContainText(/Line 16: .*77/);
  await choose(town());
  await expect(page.getByText('4 projects, 10 ballots and a budget of €100.')).toBeVisible();
  await page.getByText('More options').click();
  await page.getByLabel('Money left over').selectOption('none');
  await page.getByLabel('Alternatives').fill('1, 9');
  await countButton.click();
  await expect(page.getByLabel('Alternatives')).toHaveAccessibleDescription(
    /No project "9" exists/,
  );
  await checkPage(page, 'count-options');
  await page.getByLabel('Alternatives').fill('');

  // Both presses land in one task, before the worker can answer.
  await countButton.evaluate(async (button) => {
    button.click();
    await new Promise(queueMicrotask);
    button.click();
  });
  await expect(page.getByText('The count was cancelled.')).toBeVisible();

  await countButton.click();
  expect(await readResult(page)).toMatchObject({ winners: ['Pool', 'Bench'], spent: '€78' });
  await checkPage(page, 'count-result');
  await openView(page, GYM);
  await expect(page.locator('[data-summary]')).toHaveText(WHY_THE_GYM_LOST);
  await openView(page, 'Your share');
  await page.getByLabel('Voter id').fill('v1');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('row', { name: 'Bench Funded at step 2 €10' })).toBeVisible();
  await openView(page, 'Downloads');
  const record = JSON.parse(
    String(await download(page, page.getByRole('button', { name: 'Full record (JSON)' }))),
  );
  expect(record.budgets[0].report).toMatchObject({
    format: 1,
    shares: { final: { exact: '10/1' } },
  });

  await openView(page, 'Change the file or the options');
  await page.getByLabel('Counting rule').selectOption('greedy');
  await countButton.click();
  expect(await readResult(page)).toMatchObject({ winners: ['Pool', GYM], spent: '€88' });

  // The worker's own scripts have to be among the requests, or its traffic would go unseen.
  const seen = requests.map(
    (request) => `${request.method()} ${request.url().replace(baseURL, '').replace(/#.*/, '')}`,
  );
  expect(requests.some((request) => request.resourceType() === 'script')).toBe(true);
  expect(seen.filter((line) => !/^GET \/(_next\/static\/[\w./~-]+|icon\.svg)$/.test(line))).toEqual(
    [],
  );

  await context.addCookies([{ name: LOCALE_COOKIE, value: 'de', url: baseURL }]);
  await page.goto('/count', { waitUntil: 'networkidle' });
  await choose(town().replace('v1;3', 'v1;77'));
  await expect(page.getByRole('main').getByRole('alert')).toContainText(
    /Zeile 16: Es wird ein Projekt genannt.*auf Englisch: Line 16: .*77/,
  );
});
