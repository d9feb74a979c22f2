import { publishRound } from '@/lib/domain/lifecycle/publish-round';
import { openProposals } from '@/lib/domain/rounds/proposal-period';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { cast, closeAndCount, draftRound, openRound, valueOf } from '@/test/support/rounds';
import { expect, test } from './support/fixtures';
import { castBallot, signInWithCode } from './support/resident';

// Folded text is then in the page without a click.
test.use({ javaScriptEnabled: false });

// The candidates are all called "Costs 1".
const OF_MONEY = /.{0,40}(project|money|budget|fund|€|\bcost(?!s 1)).{0,40}/gi;

test('a committee election speaks of candidates and seats, not projects and money', async ({
  page,
}) => {
  const round = await openRound({
    kind: 'committee',
    currency: 'seats',
    budgets: [{ amount: '2', costs: ['1', '1', '1', '1'], limits: { maxLength: 2 } }],
  });
  const home = `/rounds/${round.slug}`;
  async function expectNoMoney(path) {
    if (path !== undefined) await page.goto(home + path);
    const text = await page.getByRole('main').textContent();
    expect.soft(text.match(OF_MONEY), page.url()).toBeNull();
  }

  const ideas = await draftRound({ name: 'Ideas beside a committee' });
  valueOf(await openProposals(COMMAND_LINE, ideas.id));
  await page.goto('/');
  await expect(
    page.getByRole('link', { name: /^Propose a project ?: Ideas beside/ }),
  ).toBeVisible();

  for (const path of ['', '/projects', '/projects/1', '/propose']) await expectNoMoney(path);
  await signInWithCode(page, round.slug, round.codes[0]);
  await expect(page.getByText('Choose up to 2 candidates')).toBeVisible();
  await expectNoMoney();
  await page.getByRole('checkbox').first().check();
  await castBallot(page);
  await expectNoMoney();

  for (const [at, marks] of ['1,2', '1,2', '1,2', '3', '3'].entries()) {
    valueOf(await cast(round, round.codes[at], marks));
  }
  await closeAndCount(round);
  valueOf(await publishRound(COMMAND_LINE, round.id));
  const views = ['steps', 'comparison', 'report', 'record', 'downloads', 'your-share'];
  for (const view of ['', ...views, ...[1, 2, 3, 4].map((id) => `projects/${id}`)]) {
    await expectNoMoney(`/results/${view}`);
  }
  await expect(page.getByRole('heading', { name: 'Why this candidate lost' })).toBeVisible();
  await expectNoMoney('/audit');
});

test('a round or project that does not exist says so without JavaScript', async ({ page }) => {
  const [draft, round] = [await draftRound(), await openRound()];
  for (const path of ['none', 'none/vote?code=1', draft.slug, `${round.slug}/projects/9`]) {
    const response = await page.goto(`/rounds/${path}`);
    expect(response.status()).toBe(404);
    await expect(page.getByRole('heading', { name: 'We cannot find that page' })).toBeVisible();
  }
});
