import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Table, Td, Th } from '@/components/ui/table';
import { partOf } from '@/lib/core/explain/amounts';
import { sidesOf, type OutcomeSummary } from '@/lib/core/explain/report';
import { useWords } from './use-words';
import type { BudgetViewProps } from './view';

/** Voters who get this many projects or more share the table's last row. */
const MANY_WINS = 5;

/** Lets a currency go on a line of its own, which leaves the labels room on a phone. */
const breakable = (amount: string): string => amount.replace(/(?<!\d)\u00a0|\u00a0(?!\d)/g, ' ');

/** The result beside the usual method's, for the comparison and the council's report. */
export function SideBySide(props: BudgetViewProps): ReactNode {
  const t = useTranslations('results');
  const { t: explain, amount, formats, inSeats } = useWords(props.round);
  const { report } = props.budget;
  const { name, rule, usual, preferRule, preferUsual } = sidesOf(report)!;
  const both = (of: (outcome: OutcomeSummary) => string): string[] => [of(rule), of(usual)];
  const total = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
  const mostWins = Math.max(rule.votersByWins.length, usual.votersByWins.length) - 1;
  const rows = [
    [t('figures.funded'), ...both(({ funded }) => formats.number(funded.length))],
    [t(inSeats ? 'figures.seats' : 'figures.spent'), ...both(({ spent }) => amount(spent))],
    [t('comparison.more'), formats.number(preferRule), formats.number(preferUsual)],
    [
      t('comparison.average'),
      ...both(({ votersByWins }) =>
        formats.number(
          partOf(total(votersByWins.map((voters, wins) => voters * wins)), report.ballots),
        ),
      ),
    ],
    ...Array.from({ length: Math.min(mostWins, MANY_WINS) + 1 }, (_, count) => [
      t(count < MANY_WINS ? 'comparison.getting' : 'comparison.gettingMore', { count }),
      ...both(({ votersByWins }) =>
        formats.number(total(votersByWins.slice(count, count < MANY_WINS ? count + 1 : undefined))),
      ),
    ]),
  ];
  return (
    <Table caption={t('comparison.table')} className="break-inside-avoid text-sm">
      <thead>
        <tr>
          <Th>{t('comparison.measure')}</Th>
          <Th className="text-right">{explain(`rule.${name}`)}</Th>
          <Th className="text-right">{explain('rule.greedy')}</Th>
        </tr>
      </thead>
      <tbody>
        {rows.map(([label, ...values]) => (
          <tr key={label}>
            <Th scope="row" className="w-1/2 font-normal!">
              {label}
            </Th>
            {values.map((value, side) => (
              <Td key={side} className="text-right tabular-nums">
                {breakable(value)}
              </Td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
