import Fraction from 'fraction.js';
import type { Payments } from '@/lib/core/counting/checks/payments';
import { indexesOf, type PreparedElection } from '@/lib/core/counting/prepared-election';
import { toFraction } from '@/lib/core/counting/exact';
import type { Step } from '@/lib/core/counting/result';
import { minus, roundDown, roundNearest, voterFigure } from './amounts';
import type { Payment, ReportStep } from './report';

/** The record's steps with their money. Parts of projects are rounded so that they add up. */
export function reportSteps(
  prepared: PreparedElection,
  steps: readonly Step[],
  payments: Payments | undefined,
  decimals: number,
): ReportStep[] {
  const { election } = prepared;
  const bought = indexesOf(
    prepared,
    steps.map(({ project }) => project),
  );
  let spent = new Fraction(0);
  return steps.map((step, at) => {
    const before = roundDown(spent, decimals);
    const { cost } = election.projects[bought[at]];
    spent = spent.add(toFraction(cost).mul(toFraction(step.fraction ?? '1')));
    const after = roundDown(spent, decimals);
    const isPaidFor = payments && payments.steps[at]?.payers > 0;
    return {
      ...step,
      amount: minus(after, before),
      budgetLeft: minus(election.budget, after),
      ...(isPaidFor && { payment: paymentOf(prepared, payments, step, at, decimals) }),
    };
  });
}

function paymentOf(
  prepared: PreparedElection,
  { steps, denominator }: Payments,
  { price = '0', covered }: Step,
  at: number,
  decimals: number,
): Payment {
  const { project, payers, shortPayers: emptied, paid: exactlyPaid } = steps[at];
  const { ballotType, projects } = prepared.election;
  const { utility } = prepared.options;
  const cost = toFraction(projects[project].cost);
  const paid = covered ? new Fraction(exactlyPaid, denominator) : cost;
  const shared = { payers, emptied, paid: roundDown(paid, decimals) };

  const substitutes = prepared.limits.substitutes[project];
  if (substitutes && steps.slice(0, at).some((s) => substitutes.projects.includes(s.project))) {
    return { basis: 'average', rate: voterFigure(paid.div(payers)), ...shared };
  }
  const rate = toFraction(price)
    .mul(utility.endsWith('cost') ? cost : 1)
    .mul(substitutes ? new Fraction(substitutes.factors[0], substitutes.denominator) : 1);
  if (ballotType !== 'approval' && utility !== 'lexicographic') {
    return { basis: 'point', rate: voterFigure(rate), ...shared };
  }
  const paidInFull = roundNearest(rate.mul(payers - emptied), decimals);
  const paidByEmptied = minus(shared.paid, paidInFull);
  return { basis: 'each', rate: voterFigure(rate), ...shared, paidByEmptied };
}
