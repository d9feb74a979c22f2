// The public entry, `evenshare/counting`. What is exported here has to keep working.
export {
  completionsFor,
  mayRefuseLargeElections,
  raisesByIncrement,
  RULE_TRAITS,
  rulesFor,
  utilitiesFor,
  type RuleTraits,
} from './catalog';
export { countCake, type ApprovedPart } from './cake';
export { checkEjrPlus, checkResult, type EjrPlusCheck, type ResultChecks } from './checks';
export { findEjrViolation, type EjrViolation } from './checks/ejr';
export type { EjrPlusViolation } from './checks/ejr-plus';
export type { HelenkaParadox } from './checks/helenka';
export type { PaymentFault, PaymentRow, PaymentTable } from './checks/payment-table';
export type { Winners } from './checks/satisfaction';
export { compareRules, type RuleRefusal, type RuleSummary } from './compare-rules';
export { count, countByReference } from './count';
export { createElection, type ElectionInput, type PlainBallot } from './create-election';
export * from './election';
export { CountError, type CountErrorCode } from './errors';
export * from './options';
export { limitsProportionality, resolveOptions } from './resolve-options';
export type * from './result';
export { unspentOf } from './unspent';
