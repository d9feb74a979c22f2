import { conclude } from './conclude';
import { prepareContest, type Contest } from './contest';
import type { Election } from './election';
import type { CountOptions } from './options';
import type { RuleEngine } from './outcome';
import { mesByReference } from './reference/mes';
import type { CountHooks, CountResult } from './result';
import { ENGINES } from './rules';

/** Counts an election exactly. Options left out take their defaults. Refuses with `CountError`. */
export function count(
  election: Election,
  options: Partial<CountOptions> = {},
  hooks: CountHooks = {},
): CountResult {
  return countContest(prepareContest(election, options), hooks);
}

/** Gives the same result as `count`, slowly, by the short and literal code for `mes`. */
export function countByReference(
  election: Election,
  options: Partial<CountOptions> = {},
  hooks: CountHooks = {},
): CountResult {
  const contest = prepareContest(election, options);
  return countContest(contest, hooks, contest.options.rule === 'mes' ? mesByReference : undefined);
}

export function countContest(
  contest: Contest,
  hooks: CountHooks = {},
  engine: RuleEngine = ENGINES[contest.options.rule],
): CountResult {
  return conclude(contest, contest.voters === 0 ? { purchases: [] } : engine(contest, hooks));
}
