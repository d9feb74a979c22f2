import type { RuleRefusal, RuleSummary } from '@/lib/core/counting/compare-rules';
import type { Amount } from '@/lib/core/counting/election';
import { toFixedDown, toFraction } from '@/lib/core/counting/exact';
import { formatTable, printable, withCommas } from './table';

const COLUMNS = [
  { title: 'Rule' },
  { title: 'Completion' },
  { title: 'Funded', numeric: true },
  { title: 'Spent', numeric: true },
  { title: 'Of budget', numeric: true },
  { title: 'Get nothing', numeric: true },
  { title: 'Per voter', numeric: true },
  { title: 'Inequality', numeric: true },
  { title: 'EJR+ violations', numeric: true },
];

const LEGEND = `Get nothing: voters who support no funded project.
Per voter: the funded projects that a voter supports, on average.
Inequality: the Gini index of the money spent on each voter's projects; lower is more equal.
EJR+ violations: losing projects that are owed to supporters who got too little.`;

interface Heading {
  readonly ballots: number;
  readonly budget: Amount;
  readonly currency?: string;
  readonly seats?: number;
}

/** Several counts of one election, for people to read in a terminal. */
export function reportComparison(
  compared: readonly (RuleSummary | RuleRefusal)[],
  { ballots, budget, currency = '', seats }: Heading,
): string {
  const total = toFraction(budget);
  const rows = compared.flatMap((row) => {
    if ('refused' in row) return [];
    const inPart = Object.values(row.fractions ?? {}).filter((part) => part !== '1/1').length;
    const cells = [
      row.options.rule,
      row.options.completion,
      `${row.funded.length - inPart}${inPart > 0 ? ` + ${inPart} in part` : ''}`,
      seats ? '' : withCommas(row.spent),
      seats || total.equals(0)
        ? ''
        : `${toFixedDown(toFraction(row.spent).mul(100).div(total), 1)}%`,
      withCommas(row.votersWithNothing),
      Number(row.projectsPerVoter).toFixed(2),
      Number(row.inequality).toFixed(3),
      String(row.ejrPlusViolations.length),
    ];
    return [cells];
  });
  const refusals = compared.flatMap((row) =>
    'refused' in row ? `Not counted: ${printable(row.refused.message)}` : [],
  );
  const stake = seats
    ? `${seats} seats`
    : printable(`a budget of ${withCommas(budget)} ${currency}`);
  return [
    `${withCommas(ballots)} ballots and ${stake}.`,
    rows.length > 0 && formatTable(COLUMNS, rows),
    refusals.join('\n'),
    rows.length > 0 && LEGEND,
  ]
    .filter(Boolean)
    .join('\n\n');
}
