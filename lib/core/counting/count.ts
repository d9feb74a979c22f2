import { conclude } from './conclude';
import { prepareElection, type PreparedElection } from './prepared-election';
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
  return countPrepared(prepareElection(election, options), hooks);
}

/** Gives the same result as `count`, slowly, by the short and literal code for `mes`. */
export function countByReference(
  election: Election,
  options: Partial<CountOptions> = {},
  hooks: CountHooks = {},
): CountResult {
  const prepared = prepareElection(election, options);
  return countPrepared(
    prepared,
    hooks,
    prepared.options.rule === 'mes' ? mesByReference : undefined,
  );
}

export function countPrepared(
  prepared: PreparedElection,
  hooks: CountHooks = {},
  engine: RuleEngine = ENGINES[prepared.options.rule],
): CountResult {
  return conclude(prepared, prepared.voters === 0 ? { purchases: [] } : engine(prepared, hooks));
}
