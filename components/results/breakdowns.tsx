import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Table, Td, Th } from '@/components/ui/table';
import { isCommittee } from '@/lib/core/election/round-kind';
import { partOf } from '@/lib/core/explain/amounts';
import { totalsByCategory } from '@/lib/core/explain/round-report';
import { Bar } from './bar';
import { useWords } from './use-words';
import type { BudgetViewProps, ViewProps } from './view';

export const anchorOf = (budgetId: string): string => `budget-${budgetId}`;

export function ByDistrict(props: ViewProps): ReactNode {
  const t = useTranslations('results');
  const { budgets } = props.round;
  if (budgets.length < 2) return null;
  const title = t(
    budgets.some(({ district }) => district) ? 'overview.byDistrict' : 'overview.byBudget',
  );
  return (
    <section className="space-y-3">
      <h2>{title}</h2>
      <Table caption={title}>
        <thead>
          <tr>
            <Th>{t('overview.budget')}</Th>
            <Th numeric>{t(isCommittee(props.round) ? 'figures.seats' : 'figures.spent')}</Th>
            <Th numeric>{t('figures.ballots')}</Th>
          </tr>
        </thead>
        <tbody>
          {budgets.map((budget) => (
            <DistrictRow key={budget.id} {...props} budget={budget} />
          ))}
        </tbody>
      </Table>
    </section>
  );
}

function DistrictRow(props: BudgetViewProps): ReactNode {
  const t = useTranslations('results');
  const { amount, formats } = useWords(props.round);
  const { id, name, district, turnout, report } = props.budget;
  const hasDistricts = props.round.budgets.some((budget) => budget.district);
  const where = district ?? (hasDistricts ? t('overview.citywide') : '');
  const note = 'block text-sm font-normal whitespace-normal text-muted';
  return (
    <tr>
      <Th scope="row">
        <a href={`#${anchorOf(id)}`} className="link">
          {name}
        </a>
        {!name.includes(where) && <span className={note}>{where}</span>}
        <span className={note}>
          {t('overview.fundedOf', {
            funded: report.steps.length,
            projects: report.projects.length,
          })}
        </span>
      </Th>
      <Td numeric>
        {amount(report.spent)}
        <span className={note}>{t('figures.ofBudget', { budget: amount(report.budget) })}</span>
      </Td>
      <Td numeric>
        {formats.number(report.ballots)}
        {turnout && <span className={note}>{t('figures.turnout', turnout)}</span>}
      </Td>
    </tr>
  );
}

export function ByCategory({ round }: ViewProps): ReactNode {
  const { budgets } = round;
  const t = useTranslations('results');
  const { amount } = useWords(round);
  const totals = totalsByCategory(budgets);
  if (totals.every(({ category }) => category === null)) return null;
  const overlap = budgets.some(({ report }) =>
    report.projects.some((p) => p.categories.length > 1),
  );
  return (
    <section className="break-inside-avoid space-y-3">
      <h2>{t('overview.byCategory')}</h2>
      <Table caption={t('overview.byCategory')}>
        <thead>
          <tr>
            <Th>{t('overview.category')}</Th>
            <Th numeric>{t(isCommittee(round) ? 'figures.seats' : 'figures.spent')}</Th>
          </tr>
        </thead>
        <tbody>
          {totals.map(({ category, projects, funded, spent }) => (
            <tr key={category ?? ''}>
              <Th scope="row" className="w-full">
                {category ?? t('overview.noCategory')}
                <Bar
                  className="mt-1.5 h-2.5"
                  stretches={[{ fill: 'solid', to: partOf(spent, totals[0].spent) }]}
                />
              </Th>
              <Td numeric>
                {amount(spent)}
                <span className="block text-sm text-muted">
                  {t('overview.fundedOf', { funded, projects })}
                </span>
              </Td>
            </tr>
          ))}
        </tbody>
      </Table>
      {overlap && <p className="text-sm text-muted">{t('overview.severalCategories')}</p>}
    </section>
  );
}
