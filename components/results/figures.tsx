import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { RoundUnit } from '@/lib/core/election/round-kind';
import { isZero } from '@/lib/core/explain/amounts';
import { totalsOf, type BudgetReport } from '@/lib/core/explain/round-report';

import { useWords } from './use-words';

interface FiguresProps {
  budgets: readonly BudgetReport[];
  unit: RoundUnit;
}

export function Figures({ budgets, unit }: FiguresProps): ReactNode {
  const t = useTranslations('results.figures');
  const { projects, funded, partly, budget, spent, reserve, ballots } = totalsOf(budgets);
  const { amount, formats, inSeats } = useWords(unit);
  const cast = (way: 'online' | 'paper'): number =>
    budgets.reduce((total, { turnout }) => total + (turnout?.[way] ?? 0), 0);
  const figures = [
    ['funded', t('funded'), formats.number(funded), t('ofProjects', { projects, partly })],
    [
      'ballots',
      t('ballots'),
      formats.number(ballots),
      budgets[0].turnout && t('turnout', { online: cast('online'), paper: cast('paper') }),
    ],
    [
      'spent',
      t(inSeats ? 'seats' : 'spent'),
      amount(spent),
      t(isZero(reserve) ? 'ofBudget' : 'withReserve', {
        budget: amount(budget),
        reserve: amount(reserve),
      }),
    ],
  ];
  return (
    <dl className="grid break-inside-avoid grid-cols-2 gap-x-6 gap-y-4 rounded-3xl bg-accent p-5 text-white sm:grid-cols-[1fr_1fr_1.6fr] sm:p-8 print:grid-cols-3 print:rounded-none print:border-y print:border-ink print:bg-white print:px-0 print:py-3 print:text-ink">
      {figures.map(([name, label, value, note]) => (
        <div
          key={name}
          className="min-w-0 last:col-span-2 sm:last:col-span-1 print:last:col-span-1"
        >
          <dt className="font-semibold">{label}</dt>
          <dd
            data-figure={name}
            className="text-3xl font-extrabold tracking-tight lg:text-5xl print:text-2xl"
          >
            {value}
          </dd>
          {note && <dd className="text-sm">{note}</dd>}
        </div>
      ))}
    </dl>
  );
}
