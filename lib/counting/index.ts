// The public entry, `evenshare/counting`. What is exported here has to keep working.
export {
  completionsFor,
  raisesByIncrement,
  RULE_TRAITS,
  rulesFor,
  utilitiesFor,
  type RuleTraits,
} from './catalog';
export { count, countByReference } from './count';
export { createElection, type ElectionInput, type PlainBallot } from './create-election';
export * from './election';
export { CountError, type CountErrorCode } from './errors';
export * from './options';
export { limitsProportionality, resolveOptions } from './resolve-options';
export type * from './result';
