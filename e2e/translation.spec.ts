// Pages under a browser's own translation. One of the whole rounds is played under it too.
import { openProposals } from '@/lib/domain/rounds/proposal-period';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { draftRound, openRound, valueOf } from '@/test/support/rounds';
import { expect, signInAs, test } from './support/fixtures';
import { translateLikeChrome } from './support/page-translation';
import { button, castBallot, signInWithCode } from './support/resident';

for (const when of ['after', 'before']) {
  test(`a form works when it is translated ${when} its scripts have run`, async ({ page }) => {
    const round = await draftRound();
    valueOf(await openProposals(COMMAND_LINE, round.id));
    await signInAs(page);
    const scripts = {};
    scripts.promise = new Promise((resolve) => (scripts.resolve = resolve));
    if (when === 'after') scripts.resolve();
    await page.route('**/_next/static/**/*.js', (route) =>
      scripts.promise.then(() => route.continue()),
    );
    await page.goto(`/rounds/${round.slug}/propose`, { waitUntil: 'domcontentloaded' });
    await page.evaluate(translateLikeChrome, { early: when === 'before' });
    await expect(button(page, 'Continue').locator('font font')).toBeVisible();
    scripts.resolve();
    await page.locator('next-route-announcer').waitFor({ state: 'attached' });
    await expect(button(page, 'Continue').locator('font font')).toBeVisible();

    await page.getByLabel('Title').fill('A bench');
    await button(page, 'Continue').click();
    await expect(page.getByLabel('Description')).toHaveAccessibleDescription(/Fill this in/);
    await page.getByLabel('Description').fill('Somewhere to rest.');
    await button(page, 'Continue').click();
    await expect(page.getByLabel('Estimated cost')).toBeVisible();
    await expect(page.locator('h1 font font').first()).toBeVisible();
  });
}

test('a translated ballot shows the same as a plain one at every step', async ({ context }) => {
  const budgets = [{ ballotType: 'cardinal', limits: { maxSumPoints: 10 } }];
  const round = await openRound({ budgets, voters: 1 });
  const seen = [];
  for (const isTranslated of [false, true]) {
    const page = await context.newPage();
    if (isTranslated) await page.addInitScript(translateLikeChrome);
    await signInWithCode(page, round.slug, round.codes[0]);
    await expect(page.locator('input[name=nonce]')).not.toHaveValue('');
    const texts = [];
    for (const [at, points] of [
      [0, '3'],
      [1, '4'],
      [1, '9'],
      [0, ''],
    ]) {
      if (isTranslated) await expect(page.locator('main font').first()).toBeAttached();
      await page
        .getByLabel(/^Points for/)
        .nth(at)
        .fill(points);
      texts.push(await page.getByRole('main').innerText());
    }
    seen.push(texts);
    if (isTranslated) await castBallot(page);
    else await page.evaluate(() => (localStorage.clear(), sessionStorage.clear()));
  }
  expect(new Set(seen[0]).size).toBe(4);
  expect(seen[1]).toEqual(seen[0]);
});
