import { randomBytes } from 'node:crypto';
import sharp from 'sharp';
import { readPabulib } from '@/lib/core/formats/pabulib/read';
import { castBallot } from '@/lib/domain/ballots/cast-ballot';
import { importRound } from '@/lib/domain/lifecycle/import-round';
import { publishRound } from '@/lib/domain/lifecycle/publish-round';
import { issueCodes } from '@/lib/domain/voters/issue-codes';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { cast, closeAndCount, openRound, valueOf } from '@/test/support/rounds';
import { checkPage } from './support/appearance';
import { download } from './support/download';
import { expect, signInAs, test } from './support/fixtures';
import { openView, readResult } from './support/results-page';
import { GYM, town, WHY_THE_GYM_LOST } from './support/riverton';

test('a result is previewed, published and explained', async ({ page, request, browser }) => {
  const slug = `town-${randomBytes(4).toString('hex')}`;
  const options = { completion: 'none' };
  const round = valueOf(
    await importRound(COMMAND_LINE, { files: [{ file: readPabulib(town(9)), options }], slug }),
  );
  const [code] = valueOf(await issueCodes(COMMAND_LINE, { roundId: round.id, count: 1 }));
  const choices = [{ project: '1' }, { project: '2/b 50%' }];
  const { tracker } = valueOf(await castBallot(slug, { code }, { choices }));
  await closeAndCount(round);
  const results = `/rounds/${slug}/results`;

  await test.step('before publication, only the preview shows it', async () => {
    await signInAs(page, 'auditor');
    for (const path of [results, `${results}/projects/1`]) {
      expect(await (await page.request.get(path)).text()).not.toMatch(/Pool|€/);
    }
    for (const file of ['report.json', 'report.csv', 'preview.png']) {
      expect((await page.request.get(`/api/v1${results}/${file}`)).status()).toBe(404);
    }
    expect((await request.get(`/admin${results}/files/report.csv`)).status()).toBe(401);
    await page.goto(`/admin${results}`);
    expect(await readResult(page)).toMatchObject({ winners: ['Pool', 'Bench'], spent: '€78' });
    await openView(page, 'Downloads');
    expect(
      String(await download(page, page.getByRole('link', { name: 'Projects (CSV)' }))),
    ).toContain(WHY_THE_GYM_LOST);
    await checkPage(page, 'results-preview');
    await page.goto(`/rounds/${slug}/projects?sort=votes`);
    await expect(page.getByRole('main')).not.toContainText(/Most votes|Chosen by/);
    valueOf(await publishRound(COMMAND_LINE, round.id));
  });

  await test.step('on a phone the tabs take one row, and the projects sort by votes', async () => {
    const size = page.viewportSize();
    await page.setViewportSize({ width: 320, height: 568 });
    await page.goto(`${results}/downloads`);
    const current = page.getByRole('main').locator('nav [aria-current]');
    await expect(current).toBeInViewport({ ratio: 1 });
    expect((await current.locator('..').boundingBox()).height).toBeLessThan(60);
    await page.setViewportSize(size);
    await page.goto(`/rounds/${slug}/projects?sort=votes`);
    await expect(page.getByRole('main').getByRole('heading', { level: 2 })).toHaveText([
      'Pool',
      GYM,
      'Bench',
      'Statue',
    ]);
    await expect(page.getByText('Chosen by 6 voters')).toBeVisible();
    await checkPage(page, 'projects-by-votes');
  });

  await test.step('a resident finds out why their project lost', async () => {
    await page.goto(results);
    await checkPage(page, 'results');
    await page.getByLabel('Find a project').fill('lodz');
    await expect(page.getByText('One project matches.')).toBeVisible();
    await page.getByRole('button', { name: 'Map' }).click();
    await expect(page.locator('.leaflet-marker-icon')).toHaveCount(1);
    await page.getByRole('button', { name: 'List' }).click();
    await openView(page, GYM);
    await expect(page.locator('[data-summary]')).toHaveText(WHY_THE_GYM_LOST);
    await expect(
      page.getByText(/Take Bench, with 3 votes\. At step 2 .* had €10 of the €40/),
    ).toBeVisible();
    await page.getByText('Every payment, as a table').click();
    await expect(page.getByRole('row', { name: '1 Pool €40 €10' })).toBeVisible();
    await checkPage(page, 'results-loser');
    await page.reload();
    const image = await request.get(
      await page.locator('meta[property="og:image"]').getAttribute('content'),
    );
    expect(await sharp(await image.body()).metadata()).toMatchObject({ width: 1200, height: 630 });
    expect((await request.get(`${results}/projects/99`)).status()).toBe(404);
  });

  await test.step('the count replays by keyboard', async () => {
    await openView(page, 'Step by step');
    const gym = page.locator('[data-project="2/b 50%"]');
    await expect(gym).toContainText('€50Enough');
    await page.getByRole('slider').focus();
    await page.keyboard.press('ArrowRight');
    await expect(page.getByRole('main').getByRole('status')).toContainText('Each of them paid €8.');
    await expect(gym).toContainText('€10€30 short');
    await checkPage(page, 'results-steps');
  });

  await test.step('the comparison and the report', async () => {
    await openView(page, 'Against the usual method');
    await expect(page.getByRole('row', { name: 'Voters who get no project 1 4' })).toBeVisible();
    await expect(
      page.getByText('The usual method would have failed this check, for one project.'),
    ).toBeVisible();
    await checkPage(page, 'results-comparison');
    await page.goto(`${results}/report`);
    await expect(page.getByText(WHY_THE_GYM_LOST)).toBeVisible();
    await checkPage(page, 'results-report');
  });

  await test.step('a tracker shows its share, also without JavaScript, and stays out of the address', async () => {
    const plain = await browser.newPage({ javaScriptEnabled: false });
    for (const voter of [page, plain]) {
      await voter.goto(`${results}/your-share`);
      await voter.getByLabel('Your tracker').fill('0'.repeat(32));
      await voter.getByRole('button', { name: 'Show my share' }).click();
      await expect(voter.getByText('No counted ballot has this tracker.').first()).toBeVisible();
      await voter.getByLabel('Your tracker').fill(tracker.toUpperCase().replace(/.{4}/g, '$& '));
      await voter.getByRole('button', { name: 'Show my share' }).click();
      await expect(voter.getByRole('row', { name: 'Pool Funded at step 1 €8' })).toBeVisible();
      await expect(voter.getByRole('row', { name: 'Left unspent €2' })).toBeVisible();
      expect(new URL(voter.url()).search).toBe('');
    }
    await plain.close();
    await checkPage(page, 'results-share');
  });
});

test('each budget has its own result, with parts of projects and the warnings that it needs', async ({
  page,
}) => {
  const round = await openRound({
    voters: 2,
    budgets: [
      { name: 'Trees', costs: ['200'], options: { rule: 'fres' } },
      { name: 'Square', costs: ['100', '10'], options: { minScore: '1', completion: 'none' } },
    ],
  });
  const [trees, square] = round.budgets.map(({ publicId }) => ({ budget: publicId }));
  valueOf(await cast(round, round.codes[0], '1', trees));
  valueOf(await cast(round, round.codes[0], '2', square));
  valueOf(await cast(round, round.codes[1], '3', square));
  await closeAndCount(round);
  valueOf(await publishRound(COMMAND_LINE, round.id));

  await page.goto(`/rounds/${round.slug}/results`);
  expect(await readResult(page)).toMatchObject({ ids: ['1', '3'], spent: '€110' });
  await expect(
    page.getByRole('row', { name: /^Square 1 of 2 funded €10 of €100 2 / }),
  ).toBeVisible();
  await expect(page.getByText('Gets €100, which is 50% of its cost')).toBeVisible();
  await expect(page.getByText('This count had extra limits')).toHaveCount(1);
  await checkPage(page, 'results-budgets');
  await openView(page, 'Step by step');
  await page.getByRole('navigation', { name: 'Choose a budget' }).getByText('Square').click();
  await expect(page.getByRole('row', { name: '1 Costs 10 1 €10 €90' })).toBeVisible();
});
