import type { EjrPlusCheck, ResultChecks } from '@/lib/core/counting/checks';
import type { PaymentFault, PaymentTable } from '@/lib/core/counting/checks/payment-table';
import { toFraction } from '@/lib/core/counting/exact';
import type { PreparedElection } from '@/lib/core/counting/prepared-election';
import { describeHelenka } from './count-report';
import { formatTable, printable, withCommas } from './table';

const FAULTS: Readonly<Record<PaymentFault['fault'], string>> = {
  underpaid: 'its supporters pay less than its cost',
  overpaid: 'its supporters pay more than its cost',
  affordable: 'it lost, but its supporters could still buy it',
  unrecorded: 'the winners and the steps do not name it once each',
};

const COLUMNS = [
  { title: 'Project' },
  { title: 'Cost', numeric: true },
  { title: 'Payers', numeric: true },
  { title: 'Paid', numeric: true },
  { title: 'Supporters keep', numeric: true },
];

const verdict = ({ holds }: { holds: boolean }): string => (holds ? 'holds' : 'FAILS');

/** The checks on a result, for people to read in a terminal. */
export function reportChecks(
  prepared: PreparedElection,
  checks: ResultChecks,
  currency = '',
): string {
  const { budget, ejrPlus, payments, helenka } = checks;
  const unit = prepared.options.decisions
    ? 'questions'
    : prepared.options.seats
      ? 'seats'
      : currency;
  const fromReserve =
    budget.holds && toFraction(budget.spent).gt(toFraction(prepared.election.budget));
  const spending = `${withCommas(budget.spent)} of ${withCommas(prepared.election.budget)} ${unit}`;
  return [
    payments && payments.rows.length > 0 && paymentTable(prepared, payments),
    [
      `Budget: ${verdict(budget)}. The winners cost ${printable(spending)}.` +
        (fromReserve ? ' The reserve pays the excess.' : ''),
      ...describePayments(payments),
      ...describeEjrPlus(prepared, ejrPlus),
    ].join('\n'),
    helenka && describeHelenka(helenka, currency),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function paymentTable({ election }: PreparedElection, { rows }: PaymentTable): string {
  const costs = new Map(election.projects.map(({ id, cost }) => [id, cost]));
  return formatTable(
    COLUMNS,
    rows.map(({ project, payers, paid, left }) => [
      project,
      withCommas(costs.get(project)!),
      payers > 0 ? withCommas(payers) : '',
      payers > 0 ? withCommas(paid) : '',
      withCommas(left),
    ]),
  );
}

function describePayments(payments?: PaymentTable): string[] {
  if (!payments) return ['Payment table: none. Only a count by mes or ees has one.'];
  const summary = "Each winner is paid for from its supporters' shares, and no loser could be.";
  return [
    `Payment table: ${verdict(payments)}.${payments.holds ? ` ${summary}` : ''}`,
    ...payments.faults.map(({ project, fault }) => `  ${printable(project)}: ${FAULTS[fault]}`),
  ];
}

function describeEjrPlus({ election }: PreparedElection, check: EjrPlusCheck): string[] {
  const notes = [
    check.holds && 'No losing project is owed to any set of its supporters.',
    !check.holds && !check.guaranteed && 'This way of choosing does not promise it.',
    election.ballotType !== 'approval' && 'Every supported project counts as approved.',
  ];
  return [
    [`EJR+ up to one project: ${verdict(check)}.`, ...notes].filter(Boolean).join(' '),
    ...check.violations.map(
      ({ project, voters }) =>
        `  ${printable(project)}: even with it, ${withCommas(voters)} of its supporters would ` +
        'get no more than their part of the budget',
    ),
  ];
}
