import { costOf, indexesOf, prepareElection, type PreparedElection } from '../prepared-election';
import type { Amount, Election } from '../election';
import type { CountResult } from '../result';
import { nearlyFits } from '../rules/greedy';
import { findEjrPlusViolations, guaranteesEjrPlus, type EjrPlusViolation } from './ejr-plus';
import { findHelenkaParadox, type HelenkaParadox } from './helenka';
import { writeMoney } from './money';
import { checkPaymentTable, type PaymentTable } from './payment-table';
import { replayPayments, type Payments } from './payments';
import { satisfactionOf, type Winners } from './satisfaction';

export interface EjrPlusCheck {
  readonly holds: boolean;
  /** Whether the rule and its options promise that it holds. */
  readonly guaranteed: boolean;
  readonly violations: readonly EjrPlusViolation[];
}

/** Plain JSON. */
export interface ResultChecks {
  /** What the winners cost, added up afresh, against the budget and what `lastFit` allows. */
  readonly budget: { readonly holds: boolean; readonly spent: Amount };
  readonly ejrPlus: EjrPlusCheck;
  /** For `mes` and `ees`, unless the greedy outcome took over. */
  readonly payments?: PaymentTable;
  readonly helenka?: HelenkaParadox;
}

/** Checks a result against its election, without counting again. */
export function checkResult(election: Election, result: CountResult): ResultChecks {
  return checkPrepared(prepareElection(election, result.options), result);
}

export function checkPrepared(
  prepared: PreparedElection,
  result: CountResult,
  replay: Payments | undefined = replayPayments(prepared, result),
): ResultChecks {
  const { budget, ejrPlus } = checkOutcome(prepared, result);
  const payments = replay && checkPaymentTable(prepared, result, replay);
  const helenka = findHelenkaParadox(prepared, result);
  return {
    budget,
    ejrPlus: { ...ejrPlus, guaranteed: guaranteesEjrPlus(prepared, result) },
    ...(payments && { payments }),
    ...(helenka && { helenka }),
  };
}

/** Checks EJR+ up to one project on any list of winners, however they were chosen. */
export function checkEjrPlus(election: Election, winners: Winners): EjrPlusCheck {
  return checkWinners(prepareElection(election), winners);
}

export function checkWinners(prepared: PreparedElection, winners: Winners): EjrPlusCheck {
  return checkOutcome(prepared, winners).ejrPlus;
}

/** Whether all but the last winner fit, and leave as much of its cost as `lastFit` asks. */
function reserveMayPay(prepared: PreparedElection, { funded }: Winners): boolean {
  const winners = indexesOf(prepared, funded);
  return nearlyFits(prepared, { spent: costOf(prepared, winners.slice(0, -1)) }, winners.at(-1)!);
}

/** The checks that need no record of the count. */
export function checkOutcome(prepared: PreparedElection, winners: Winners): ResultChecks {
  const satisfaction = satisfactionOf(prepared, winners);
  const { spentOn, denominator } = satisfaction;
  const spent = [...spentOn.values()].reduce((total, amount) => total + amount, 0n);
  const violations = findEjrPlusViolations(prepared, satisfaction);
  return {
    budget: {
      holds: spent <= prepared.budget * denominator || reserveMayPay(prepared, winners),
      spent: writeMoney(prepared, spent, denominator * prepared.unit),
    },
    ejrPlus: { holds: violations.length === 0, guaranteed: false, violations },
  };
}
