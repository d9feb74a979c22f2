import { randomBytes } from 'node:crypto';
import sharp from 'sharp';
import { COMMAND_LINE } from '@/lib/auth/actor';
import { castBallot } from '@/lib/ballots/cast-ballot';
import { readPabulib } from '@/lib/formats/pabulib/read';
import { LOCALE_COOKIE } from '@/lib/i18n/negotiate';
import { importRound } from '@/lib/rounds/import-round';
import { publishRound } from '@/lib/rounds/publish-round';
import { issueCodes } from '@/lib/voters/issue-codes';
import { cast, closeAndCount, openRound, valueOf } from '@/test/support/rounds';
import { checkLayout, expectAccessible } from './support/appearance';
import { expect, signInAs, test } from './support/fixtures';
import { readResult } from './support/results-page';

const GYM = 'Siłownia <b>& "Łódź"';

/** Ten shares of 10. The pool takes 8 from each of the gym's five supporters, so the bench beats it. */
const town = (ballots = 10) =>
  [
    ...[
      'META',
      'key;value',
      'description;Riverton',
      'budget;100',
      'vote_type;approval',
      'currency;EUR',
    ],
    ...['PROJECTS', 'project_id;cost;name;category;latitude;longitude'],
    ...[
      '1;48;Pool;Sport;50;20',
      '2/b 50%;40;"Siłownia <b>& ""Łódź""";Sport;50.01;20.01',
      '3;30;Bench;Parks;50.02;20',
      '4;101;Statue;;;',
    ],
    ...['VOTES', 'voter_id;vote'],
    ...['1', '3', '3', '3', '4', ...Array(5).fill('1,2/b 50%')]
      .slice(0, ballots)
      .map((vote, at) => `v${at};${vote}`),
    '',
  ].join('\n');

const WHY_THE_GYM_LOST =
  'Its 5 supporters started with €50 in their shares, but spent €40 of it on one other project that they also chose. That left €10, which is €30 short of its cost of €40.';

async function check(page, name) {
  await expectAccessible(page);
  await checkLayout(page, name);
}

const open = (page, name) =>
  page.getByRole('main').getByRole('link', { name, exact: true }).click();

async function saved(page, control) {
  const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
  return Buffer.concat(await (await download.createReadStream()).toArray());
}

test('a result is previewed, published and explained', async ({ page, request, browser }) => {
  const slug = `town-${randomBytes(4).toString('hex')}`;
  const options = { completion: 'none' };
  const round = valueOf(
    await importRound(COMMAND_LINE, { file: readPabulib(town(9)), slug, options }),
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
    await open(page, 'Downloads');
    expect(String(await saved(page, page.getByRole('link', { name: 'Projects (CSV)' })))).toContain(
      WHY_THE_GYM_LOST,
    );
    await check(page, 'results-preview');
    valueOf(await publishRound(COMMAND_LINE, round.id));
  });

  await test.step('a resident finds out why their project lost', async () => {
    await page.goto(results);
    await check(page, 'results');
    await page.getByLabel('Find a project').fill('lodz');
    await expect(page.getByText('One project matches.')).toBeVisible();
    await page.getByRole('button', { name: 'Map' }).click();
    await expect(page.locator('.leaflet-marker-icon')).toHaveCount(1);
    await page.getByRole('button', { name: 'List' }).click();
    await open(page, GYM);
    await expect(page.locator('[data-summary]')).toHaveText(WHY_THE_GYM_LOST);
    await expect(
      page.getByText(/Take Bench, with 3 votes\. At step 2 .* had €10 of the €40/),
    ).toBeVisible();
    await page.getByText('Every payment, as a table').click();
    await expect(page.getByRole('row', { name: '1 Pool €40 €10' })).toBeVisible();
    await check(page, 'results-loser');
    await page.reload();
    const image = await request.get(
      await page.locator('meta[property="og:image"]').getAttribute('content'),
    );
    expect(await sharp(await image.body()).metadata()).toMatchObject({ width: 1200, height: 630 });
    expect((await request.get(`${results}/projects/99`)).status()).toBe(404);
  });

  await test.step('the count replays by keyboard', async () => {
    await open(page, 'Step by step');
    const gym = page.locator('[data-project="2/b 50%"]');
    await expect(gym).toContainText('€50Enough');
    await page.getByRole('slider').focus();
    await page.keyboard.press('ArrowRight');
    await expect(page.getByRole('main').getByRole('status')).toContainText('Each of them paid €8.');
    await expect(gym).toContainText('€10€30 short');
    await check(page, 'results-steps');
  });

  await test.step('the comparison and the report', async () => {
    await open(page, 'Against the usual method');
    await expect(page.getByRole('row', { name: 'Voters who get no project 1 4' })).toBeVisible();
    await expect(
      page.getByText('The usual method would have failed this check, for one project.'),
    ).toBeVisible();
    await check(page, 'results-comparison');
    await page.goto(`${results}/report`);
    await expect(page.getByText(WHY_THE_GYM_LOST)).toBeVisible();
    await check(page, 'results-report');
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
    await check(page, 'results-share');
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
  await check(page, 'results-budgets');
  await open(page, 'Step by step');
  await page.getByRole('navigation', { name: 'Choose a budget' }).getByText('Square').click();
  await expect(page.getByRole('row', { name: '1 Costs 10 1 €10 €90' })).toBeVisible();
});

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
  await check(page, 'count-options');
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
  await check(page, 'count-result');
  await open(page, GYM);
  await expect(page.locator('[data-summary]')).toHaveText(WHY_THE_GYM_LOST);
  await open(page, 'Your share');
  await page.getByLabel('Voter id').fill('v1');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('row', { name: 'Bench Funded at step 2 €10' })).toBeVisible();
  await open(page, 'Downloads');
  const record = JSON.parse(
    String(await saved(page, page.getByRole('button', { name: 'Full record (JSON)' }))),
  );
  expect(record.budgets[0].report).toMatchObject({
    format: 1,
    shares: { final: { exact: '10/1' } },
  });

  await open(page, 'Change the file or the options');
  await page.getByLabel('Counting rule').selectOption('greedy');
  await countButton.click();
  expect(await readResult(page)).toMatchObject({ winners: ['Pool', GYM], spent: '€88' });

  // The worker's own scripts have to be among the requests, or its traffic would go unseen.
  const seen = requests.map(
    (request) => `${request.method()} ${request.url().replace(baseURL, '').replace(/#.*/, '')}`,
  );
  expect(requests.some((request) => request.resourceType() === 'script')).toBe(true);
  expect(
    seen.filter((line) => !/^GET \/(_next\/static\/[\w./~-]+|icon\.svg\?[\w.~-]+)$/.test(line)),
  ).toEqual([]);

  await context.addCookies([{ name: LOCALE_COOKIE, value: 'de', url: baseURL }]);
  await page.goto('/count', { waitUntil: 'networkidle' });
  await choose(town().replace('v1;3', 'v1;77'));
  await expect(page.getByRole('main').getByRole('alert')).toContainText(
    /Zeile 16: Es wird ein Projekt genannt.*auf Englisch: Line 16: .*77/,
  );
});
