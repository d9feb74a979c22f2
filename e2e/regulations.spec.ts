import { verifyBundle } from '@/lib/core/bundle/verify-bundle';
import { openVoting } from '@/lib/domain/lifecycle/open-voting';
import { publishRound } from '@/lib/domain/lifecycle/publish-round';
import { issueCodes } from '@/lib/domain/voters/issue-codes';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { cast, closeAndCount, draftRound, valueOf } from '@/test/support/rounds';
import { press } from './support/admin-pages';
import { checkPage } from './support/appearance';
import { expect, signInAs, test } from './support/fixtures';
import { signInWithCode } from './support/resident';
import { openView, readResult } from './support/results-page';
import { GYM, town } from './support/riverton';

test('a city’s own rule goes from the form to the ballot, the result and the bundle', async ({
  page,
}) => {
  const round = await draftRound({ budgets: [{ costs: ['60', '50', '30', '5'] }] });
  const rules = page.locator('[data-rules]');
  await signInAs(page, 'administrator');
  await page.goto(`/admin/rounds/${round.slug}/budgets/${round.budgets[0].publicId}`, {
    waitUntil: 'networkidle',
  });
  await expect(page.getByRole('button', { pressed: true })).toContainText('recommended');
  await press(page, 'Stop, with a reserve for the last one');
  await expect(rules).toContainText('if at least 80% of its cost is left');
  await page.getByText('Advanced: rule').click();
  await page.getByLabel('Minimum share of the ballots').pressSequentially('25 %');
  await expect(rules).toContainText('at least 25% of all ballots');
  await expect(page.getByRole('button', { pressed: true })).toHaveCount(0);

  const lastPart = page.getByLabel('Give what is left to the next project');
  await lastPart.check();
  await press(page, 'Save the budget');
  await expect(lastPart).toHaveAccessibleDescription(/either whole from a reserve or in part/);
  await lastPart.uncheck();
  await expect(rules).toContainText('at least 25% of all ballots');
  await checkPage(page, 'regulations-form');
  const promised = await rules.textContent();
  await press(page, 'Save the budget');
  await expect(page).toHaveURL(/budgets$/);
  await expect(page.getByText(promised)).toBeVisible();

  valueOf(await openVoting(COMMAND_LINE, round.id));
  const codes = valueOf(await issueCodes(COMMAND_LINE, { roundId: round.id, count: 5 }));
  await page.context().clearCookies();
  await signInWithCode(page, round.slug, codes[0]);
  await page.getByText('The counting rules in full').click();
  await expect(rules).toHaveText(promised);
  await checkPage(page, 'regulations-ballot');

  for (const [at, marks] of ['1,2', '1,2', '1,2', '1,3', '3,4'].entries()) {
    valueOf(await cast(round, codes[at], marks));
  }
  await closeAndCount(round);
  valueOf(await publishRound(COMMAND_LINE, round.id));
  await page.goto(`/rounds/${round.slug}/results`);
  expect(await readResult(page)).toMatchObject({
    winners: ['Costs 60', 'Costs 50'],
    spent: '€110',
  });
  await expect(page.getByText('of €100, and €10 from a reserve')).toBeVisible();
  await page.getByText('The counting rules in full').click();
  await expect(page.getByText(promised)).toBeVisible();
  await checkPage(page, 'regulations-result');
  for (const [id, why] of [
    [2, 'a reserve pays the other €10'],
    [3, 'behind “Costs 50”, the first project that did not fit'],
    [4, 'the rules ask for at least 2'],
  ]) {
    await page.goto(`/rounds/${round.slug}/results/projects/${id}`);
    await expect(page.locator('[data-summary]')).toContainText(why);
  }

  const api = `/api/v1/rounds/${round.slug}`;
  const { budgets } = await (await page.request.get(`${api}/results`)).json();
  expect(budgets[0]).toMatchObject({
    reserve: '10.00',
    options: { lastFit: '0.8', minShare: '0.25' },
  });
  const bundle = await (await page.request.get(`${api}/audit.zip`)).body();
  expect(verifyBundle(bundle, { reference: true }).verified).toBe(true);
});

test('/count gives a file’s official result, and then what equal shares would change', async ({
  page,
}) => {
  const declared = town()
    .replace('vote_type', 'rule;greedy-no-skip\nvote_type')
    .replace('latitude;longitude', 'selected;longitude')
    .replace('Sport;50;', 'Sport;1;')
    .replace('50.01', '1')
    .replace('50.02', '0');
  await page.goto('/count', { waitUntil: 'networkidle' });
  await page
    .getByLabel(/\.pb/)
    .setInputFiles({ name: 'town.pb', mimeType: 'text/plain', buffer: Buffer.from(declared) });
  await expect(page.getByText('The count stops at the first that does not fit')).toBeVisible();
  await checkPage(page, 'count-declared');
  await page.getByRole('button', { name: 'Count', exact: true }).click();
  expect(await readResult(page)).toMatchObject({ winners: ['Pool', GYM] });
  await expect(page.getByText('These are the official winners')).toBeVisible();
  await expect(page.getByText('would have added one winner and dropped one.')).toBeVisible();
  await checkPage(page, 'count-official');
  await openView(page, 'Beside equal shares');
  await expect(page.getByRole('table', { name: 'Funded only by: Equal shares' })).toContainText(
    'Bench',
  );
  await checkPage(page, 'count-equal-shares');
});
