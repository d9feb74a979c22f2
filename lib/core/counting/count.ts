import { conclude } from './conclude';
import { prepareElection, type PreparedElection } from './prepared-election';
import type { Election } from './election';
import type { CountOptions, Rule } from './options';
import type { RuleEngine } from './outcome';
import { greedyByReference } from './reference/greedy';
import { mesByReference } from './reference/mes';
import type { CountHooks, CountResult } from './result';
import { ENGINES } from './rules';

const REFERENCES: Partial<Record<Rule, RuleEngine>> = {
  mes: mesByReference,
  greedy: greedyByReference,
};

/** Counts an election exactly. Options left out take their defaults. Refuses with `CountError`. */
export function count(
  election: Election,
  options: Partial<CountOptions> = {},
  hooks: CountHooks = {},
): CountResult {
  return countPrepared(prepareElection(election, options), hooks);
}

/** Gives the same result as `count`, slowly, by the short and literal code for `mes` and `greedy`. */
export function countByReference(
  election: Election,
  options: Partial<CountOptions> = {},
  hooks: CountHooks = {},
): CountResult {
  const prepared = prepareElection(election, options);
  return countPrepared(prepared, hooks, REFERENCES[prepared.options.rule]);
}

export function countPrepared(
  prepared: PreparedElection,
  hooks: CountHooks = {},
  engine: RuleEngine = ENGINES[prepared.options.rule],
): CountResult {
  return conclude(prepared, prepared.voters === 0 ? { purchases: [] } : engine(prepared, hooks));
}
