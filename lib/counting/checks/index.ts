import { prepareContest, type Contest } from '../contest';
import type { Election } from '../election';
import type { CountResult } from '../result';
import { findEjrPlusViolations, guaranteesEjrPlus, type EjrPlusViolation } from './ejr-plus';
import { findHelenkaParadox, type HelenkaParadox } from './helenka';
import { checkPaymentTable, type PaymentTable } from './payment-table';
import { satisfactionOf, type Winners } from './satisfaction';

export interface EjrPlusCheck {
  readonly holds: boolean;
  /** Whether the rule and its options promise that it holds. */
  readonly guaranteed: boolean;
  readonly violations: readonly EjrPlusViolation[];
}

/** Plain JSON. */
export interface ResultChecks {
  readonly ejrPlus: EjrPlusCheck;
  /** For `mes` and `ees`, unless the greedy outcome took over. */
  readonly payments?: PaymentTable;
  readonly helenka?: HelenkaParadox;
}

/** Checks a result against its election, without counting again. */
export function checkResult(election: Election, result: CountResult): ResultChecks {
  return checkContest(prepareContest(election, result.options), result);
}

export function checkContest(contest: Contest, result: CountResult): ResultChecks {
  const payments = checkPaymentTable(contest, result);
  const helenka = findHelenkaParadox(contest, result);
  return {
    ejrPlus: { ...checkWinners(contest, result), guaranteed: guaranteesEjrPlus(contest, result) },
    ...(payments && { payments }),
    ...(helenka && { helenka }),
  };
}

/** Checks EJR+ up to one project on any list of winners, however they were chosen. */
export function checkEjrPlus(election: Election, winners: Winners): EjrPlusCheck {
  return checkWinners(prepareContest(election), winners);
}

export function checkWinners(contest: Contest, winners: Winners): EjrPlusCheck {
  const violations = findEjrPlusViolations(contest, satisfactionOf(contest, winners));
  return { holds: violations.length === 0, guaranteed: false, violations };
}
