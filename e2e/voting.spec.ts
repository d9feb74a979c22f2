import { gzipSync } from 'node:zlib';
import { openVoting } from '@/lib/domain/lifecycle/open-voting';
import { issueCodes } from '@/lib/domain/voters/issue-codes';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { cast as castElsewhere, draftRound, openRound, valueOf } from '@/test/support/rounds';
import { checkPage, expectAccessible } from './support/appearance';
import { expect, test } from './support/fixtures';
import { button, castBallot, markBallot, signInByEmail, signInWithCode } from './support/resident';

const tick = (page, name) => page.getByRole('checkbox', { name, exact: true });
const summary = (page) => page.getByRole('region', { name: 'Your ballot' });
const drafts = (page) => page.evaluate(() => Object.keys(localStorage));

const stored = (round) =>
  db().$queryRaw`
    SELECT vote, points, tracker FROM standing_ballots o JOIN "Budget" b ON b.id = o."budgetId"
    WHERE b."roundId" = ${round.id}::uuid ORDER BY b.position`;

// Projects 1 to 3 cost 60, 40 and 30; so do 4 to 6, and 7 to 9.
const ONE_OF_EACH = [
  { name: 'Ticks', ballotType: 'approval', limits: { maxSumCost: '90' } },
  { name: 'Points', ballotType: 'cardinal', limits: { maxSumPoints: 5, maxPoints: 4 } },
  { name: 'Ranks', amount: '80', ballotType: 'ranked', limits: { minLength: 2 } },
];
const EXPECTED = [
  { vote: '1,3', points: null },
  { vote: '4,5', points: '4,1' },
  { vote: '9,7', points: null },
];

test('each ballot type is cast by keyboard alone, 320 px wide', async ({ page }) => {
  const round = await openRound({ budgets: ONE_OF_EACH });
  await page.setViewportSize({ width: 320, height: 568 });

  async function press(target, ...keys) {
    await target.waitFor();
    for (
      let tabs = 0;
      !(await target.evaluate((node) => node === document.activeElement));
      tabs++
    ) {
      expect(tabs, `${target} can be reached`).toBeLessThan(60);
      await page.keyboard.press('Tab');
    }
    const isUncovered = (node) => {
      const { x, y, width, height } = node.getBoundingClientRect();
      return node.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    };
    await expect.poll(() => target.evaluate(isUncovered), `${target} is in view`).toBe(true);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    for (const key of keys) await page.keyboard.press(key);
  }
  const open = (budget) =>
    press(page.getByRole('link', { name: new RegExp(`^Vote ?: ${budget}`) }), 'Enter');
  const review = () => press(button(page, 'Review your ballot'), 'Enter');
  const cast = () => press(button(page, 'Cast my ballot'), 'Enter');

  await page.goto(`/rounds/${round.slug}/vote`);
  await press(page.getByLabel('Voting code'), ...round.codes[0].toLowerCase(), 'Enter');

  await open('Ticks');
  await press(tick(page, 'Costs 60'), 'Space');
  await expect(page.getByRole('status')).toHaveText('Added Costs 60. 1 chosen. Cost: €60 of €90.');
  await press(tick(page, 'Costs 40'), 'Space');
  await expect(summary(page)).toContainText('That would take you over €90');
  await press(tick(page, 'Costs 30'), 'Space');
  await review();
  await cast();
  await expect(page.getByText('You have 2 more ballots to cast')).toBeVisible();

  await open('Points');
  await press(page.getByLabel('Points for Costs 60'), '3', 'ArrowUp', 'ArrowUp');
  await expect(summary(page)).toContainText('no more than 4 points');
  await press(page.getByLabel('Points for Costs 40'), 'ArrowUp', 'ArrowUp');
  await expect(summary(page)).toContainText('0 points left');
  await expectAccessible(page);
  await review();
  await cast();

  await open('Ranks');
  await press(button(page, 'Rank Costs 60'), 'Enter');
  await review();
  await expect(summary(page)).toContainText('Choose at least 2 projects');
  await press(button(page, 'Rank Costs 30'), 'Enter');
  await review();
  await expect(page.getByText('cost more than the budget. That is fine')).toBeVisible();
  await press(button(page, 'Move down: Costs 60'), 'ArrowDown');
  await expect(page.getByRole('status')).toContainText('Costs 60 is now number 2');
  await expect(button(page, 'Move down: Costs 60')).toBeFocused();
  await cast();

  await expect(page.getByText('There is nothing more you need to do')).toBeVisible();
  expect(await stored(round)).toMatchObject(EXPECTED);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false, viewport: { width: 320, height: 568 } });

  test('each ballot type is refused with its marks kept, then cast', async ({ page }) => {
    const round = await openRound({ budgets: ONE_OF_EACH });
    const refusedWith = async (marks, message) => {
      await markBallot(page, marks);
      await button(page, 'Review your ballot').click();
      await expect(page.getByRole('alert')).toContainText(message);
    };
    const open = (budget) =>
      page.getByRole('link', { name: new RegExp(`^Vote ?: ${budget}`) }).click();

    await page.goto(`/rounds/${round.slug}/vote`);
    await page.getByLabel('Voting code').fill('WRONG');
    await button(page, 'Start voting').click();
    await expect(page.getByLabel('Voting code')).toHaveValue('WRONG');
    await expect(page.getByLabel('Voting code')).toHaveAccessibleDescription(/not valid/);
    await signInWithCode(page, round.slug, round.codes[0]);

    await open('Ticks');
    await refusedWith({ approve: ['Costs 60', 'Costs 40'] }, 'no more than 90');
    await tick(page, 'Costs 40').uncheck();
    await button(page, 'Review your ballot').click();
    await button(page, 'Change my choices').click();
    await expect(tick(page, 'Costs 60')).toBeChecked();
    expect(await stored(round)).toEqual([]);
    const trackers = [await castBallot(page, { approve: ['Costs 30'] })];

    await open('Points');
    await refusedWith({ points: { 'Costs 60': 4, 'Costs 40': '1.5' } }, 'a whole number of points');
    trackers.push(await castBallot(page, { points: { 'Costs 40': 1, 'Costs 30': 0 } }));

    await open('Ranks');
    await page.getByLabel('Place for Costs 60').fill('1');
    await refusedWith({ rank: ['Costs 30'] }, 'Two projects have place 1');
    await page.getByLabel('Place for Costs 60').fill('10');
    trackers.push(await castBallot(page));

    expect(await stored(round)).toEqual(
      EXPECTED.map((ballot, at) => ({ ...ballot, tracker: trackers[at] })),
    );
    const onReceipt = async () =>
      (await page.locator('[data-tracker]').allTextContents()).map((text) =>
        text.replaceAll(' ', ''),
      );
    expect(await onReceipt()).toEqual(trackers.toReversed());

    valueOf(await castElsewhere(round, round.codes[0], '2', { budget: 'ticks' }));
    await page.reload();
    expect(await onReceipt()).toEqual([trackers[2], trackers[1]]);
  });
});

test('a long ballot is light, searchable, and survives every interruption', async ({
  page,
  context,
  baseURL,
}) => {
  const draft = await draftRound({
    budgets: [{ amount: '100000', costs: [], limits: { maxLength: 2 } }],
  });
  await db().project.createMany({
    data: Array.from({ length: 160 }, (_, at) => ({
      roundId: draft.id,
      budgetId: draft.budgets[0].id,
      publicId: `P${at}`,
      name: at === 7 ? 'Ławki w Łodzi' : `Project ${at}`,
      description: `All about number ${at}.`,
      categories: [at % 4 === 0 ? 'Sport' : 'Parks'],
      cost: 1000 + at,
      status: 'approved',
      searchText: '',
    })),
  });
  const round = valueOf(await openVoting(COMMAND_LINE, draft.id));
  const codes = valueOf(await issueCodes(COMMAND_LINE, { roundId: round.id, count: 2 }));
  const cards = page.getByRole('list', { name: 'Projects' }).getByRole('heading');
  await page.setViewportSize({ width: 390, height: 844 });

  await signInWithCode(page, round.slug, codes[0]);
  await expect(cards).toHaveCount(160);
  const order = await cards.allTextContents();
  await page.getByRole('searchbox').fill('LAWKI lodz');
  await expect(cards).toHaveText(['Ławki w Łodzi']);
  await tick(page, 'Ławki w Łodzi').check();
  await page.getByRole('searchbox').fill('');
  await page.getByLabel('Category').selectOption('Sport');
  await page.getByLabel('Order').selectOption('dearest');
  await expect(cards).toHaveCount(40);
  await expect(cards.first()).toHaveText('Project 156');
  await tick(page, 'Project 4').check();
  await tick(page, 'Project 8').click();
  await expect(summary(page)).toContainText('Remove one to make room');
  await expect(summary(page).getByText('2 of 2 chosen')).toBeInViewport();

  await test.step('Back from the review page returns to the same place', async () => {
    await page.getByText('Details: Project 4', { exact: true }).click();
    const place = await tick(page, 'Project 4').boundingBox();
    await button(page, 'Review your ballot').click();
    await checkPage(page, 'ballot-review');
    await page.goBack();
    await expect
      .poll(async () => Math.abs((await tick(page, 'Project 4').boundingBox()).y - place.y))
      .toBeLessThan(2);
    await expect(page.locator('details[open]')).toContainText('All about number 4.');
    await page.getByRole('searchbox').fill('project 4');
    await checkPage(page, 'ballot-approval');
  });

  await test.step('a reload keeps choices and order, on under 200 kB of script', async () => {
    const requested = [];
    page.on('request', (request) => requested.push(request));
    await page.reload({ waitUntil: 'networkidle' });
    await expect(page.getByText('They are not cast yet')).toBeVisible();
    await expect(cards).toHaveText(order);
    expect(requested.filter((request) => !request.url().startsWith(baseURL))).toEqual([]);
    let bytes = 0;
    for (const script of requested.filter((request) => request.resourceType() === 'script')) {
      bytes += gzipSync(await (await script.response()).body()).length;
    }
    test.info().annotations.push({ type: 'script bytes', description: String(bytes) });
    expect(bytes).toBeGreaterThan(50_000);
    expect(bytes).toBeLessThan(200_000);
  });

  await test.step('an expired sign-in', async () => {
    await button(page, 'Review your ballot').click();
    await context.clearCookies();
    await button(page, 'Cast my ballot').click();
    await button(page, 'Keep my choices and reload').click();
    await page.getByLabel('Voting code').fill(codes[0]);
    await button(page, 'Start voting').click();
    await expect(tick(page, 'Project 4')).toBeChecked();
    expect(await stored(round)).toEqual([]);
  });

  await test.step('a connection that drops after the ballot has arrived', async () => {
    await button(page, 'Review your ballot').click();
    await page.route('**/vote', (route) => route.fetch().then(() => route.abort()), { times: 1 });
    await button(page, 'Cast my ballot').click();
    await expect(page.getByText('We could not confirm that your ballot arrived')).toBeVisible();
    const first = await stored(round);
    expect(first).toMatchObject([{ vote: 'P4,P7' }]);
    await button(page, 'Cast my ballot').click();
    await expect(page.locator('[data-tracker]')).toHaveAttribute('data-tracker', first[0].tracker);
    await expect.poll(() => drafts(page)).toEqual([]);
    await page.reload();
    await checkPage(page, 'ballot-receipt');
    expect(await stored(round)).toEqual(first);
  });

  await test.step('one button readies the device for the next voter', async () => {
    const receipt = page.url();
    await page.getByRole('link', { name: 'Vote again' }).click();
    await markBallot(page, { approve: ['Project 9'] });
    expect(await drafts(page)).toHaveLength(1);
    await page.goto(receipt, { waitUntil: 'networkidle' });
    await button(page, 'Sign out for the next voter').click();
    await expect(page.getByText('Ready for the next voter')).toBeVisible();
    expect(await drafts(page)).toEqual([]);
    await checkPage(page, 'ballot-sign-in');
    await signInWithCode(page, round.slug, codes[1]);
    await page.goBack();
    await expect(page).toHaveURL(/ready=1/);
    await page.goto(receipt);
    await expect(cards).toHaveCount(160);
    expect(await cards.allTextContents()).not.toEqual(order);
  });
});

test('a voter signs in by e-mail, chooses a district, drags a ranking and votes again', async ({
  page,
}) => {
  const round = await openRound({
    emailVoting: 'open',
    separateTrackers: true,
    districtChoice: true,
    budgets: [
      { name: 'North', district: 'North', ballotType: 'ranked', limits: { rankAll: true } },
      { name: 'South', district: 'South' },
      { name: 'Citywide', limits: { maxLength: 1 } },
    ],
  });
  await page.goto(`/rounds/${round.slug}/vote`);
  await page.getByRole('link', { name: 'Sign in by e-mail' }).click();
  await page.waitForURL(/sign-in/);
  await signInByEmail(page, `${round.slug}@example.org`);
  await page.getByRole('radio', { name: 'North' }).check();
  await checkPage(page, 'ballot-district');
  await button(page, 'Continue').click();
  await expect(page.getByRole('main').getByRole('listitem').getByRole('heading')).toHaveText([
    'North',
    'Citywide',
  ]);
  await checkPage(page, 'ballot-list');

  await page.getByRole('link', { name: /^Vote ?: North/ }).click();
  await markBallot(page, { rank: ['Costs 60', 'Costs 40'] });
  await button(page, 'Add the rest in random order').click();
  const handles = page.locator('[data-draggable] [data-handle]');
  const top = await handles.first().boundingBox();
  await handles.last().hover();
  await page.mouse.down();
  await page.mouse.move(top.x + 10, top.y, { steps: 10 });
  await expect(page.locator('[data-draggable] > li').first()).toContainText('Costs 30');
  await page.mouse.up();
  await expect(button(page, 'Number 1: Costs 30')).toBeVisible();
  await button(page, 'Move up: Costs 40').click();
  await checkPage(page, 'ballot-ranked');
  await castBallot(page);

  const first = await castBallot(page, { budget: 'Citywide', approve: ['Costs 60', 'Costs 40'] });
  expect(await stored(round)).toMatchObject([{ vote: '3,2,1' }, { vote: '8', tracker: first }]);
  await page.getByRole('link', { name: 'Vote again' }).click();
  await expect(page.getByText('You have already voted on this budget')).toBeVisible();
  await markBallot(page, { approve: ['Costs 30'] });
  const nonce = await page.locator('input[name=nonce]').inputValue();
  const second = await castBallot(page);
  // With the nonce, a published ballot could be matched to its separate tracker.
  await expect.poll(() => drafts(page)).toEqual([]);
  await page.reload();
  expect((await page.content()) + JSON.stringify(await page.context().cookies())).not.toContain(
    nonce,
  );
  expect(await stored(round)).toMatchObject([{ vote: '3,2,1' }, { vote: '9', tracker: second }]);
});
