import { Basket } from '../basket';
import type { Contest } from '../contest';
import { fillByMerit } from '../fill';
import type { Outcome } from '../outcome';

/** The usual method: by votes, total points or Borda total, adding each project that fits. */
export function greedy(contest: Contest): Outcome {
  const basket = new Basket(contest);
  return { purchases: fillByMerit(contest, basket, (project) => [basket.score(project)]) };
}
