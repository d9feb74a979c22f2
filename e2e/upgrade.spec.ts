import { db } from '@/lib/platform/db/client';
import { openRound } from '@/test/support/rounds';
import { expect, test } from './support/fixtures';
import { button, markBallot, signInWithCode } from './support/resident';

// What a page of another build sends: an action's id that this one does not know.
const ofOtherBuild = (text) => text.replace(/(?<=[0-9a-f]{2})[0-9a-f]{40}/, '0'.repeat(40));

for (const javaScriptEnabled of [true, false]) {
  test.describe(`JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    test.use({ javaScriptEnabled });

    test('a ballot left open across an upgrade comes back with its choices', async ({ page }) => {
      const round = await openRound({ budgets: [{}, { name: 'Ranks', ballotType: 'ranked' }] });
      const stored = () => db().openBallot.findMany({ where: { budgetId: round.budgets[1].id } });
      await signInWithCode(page, round.slug, round.codes[0]);
      await page.getByRole('link', { name: /^Vote ?: Ranks/ }).click();
      await markBallot(page, { rank: ['Costs 30', 'Costs 60'] });
      await button(page, 'Review your ballot').click();
      await button(page, 'Cast my ballot').waitFor();

      if (javaScriptEnabled) {
        await page.evaluate(() => localStorage.clear());
        const outdate = (route) => {
          const headers = route.request().headers();
          return route.continue({
            headers: { ...headers, 'next-action': ofOtherBuild(headers['next-action']) },
          });
        };
        await page.route('**/vote?*', outdate, { times: 1 });
      } else {
        const action = page.locator('form:has([name=voterKey]) [name$=":0"]');
        await action.evaluate(
          (field, value) => (field.value = value),
          ofOtherBuild(await action.inputValue()),
        );
      }
      await button(page, 'Cast my ballot').click();
      await expect(page.getByText('This site was updated')).toBeVisible();
      expect(await stored()).toEqual([]);

      await button(page, 'Cast my ballot').click();
      await expect(page.getByRole('heading', { name: 'Your ballot is cast' })).toBeVisible();
      expect(await stored()).toMatchObject([{ vote: '6,4' }]);
      expect((await page.context().cookies()).map(({ name }) => name)).not.toContain(
        'unsent-ballot',
      );
    });
  });
}
