import { test } from './support/fixtures';
import { playRound, ROUNDS } from './support/whole-round';

for (const round of ROUNDS) {
  test(`from proposal to published result: ${round.ballot}`, async ({ page, browser, request }) => {
    test.slow();
    await playRound({ page, browser, request }, round);
  });
}
