import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ResultLink } from './result-link';
import { budgetHref, type BudgetViewProps } from './view';

/** What equal shares would have changed in a vote that was counted by the usual method. */
export function BesideEqualShares(props: BudgetViewProps): ReactNode {
  const t = useTranslations('results');
  const { equalShares } = props.budget.report;
  if (!equalShares) return null;
  const { rule, usual, preferRule, preferUsual } = equalShares;
  const added = rule.funded.filter((id) => !usual.funded.includes(id)).length;
  const dropped = usual.funded.filter((id) => !rule.funded.includes(id)).length;
  return (
    <section className="max-w-3xl space-y-3">
      <h2>{t('comparison.equalShares')}</h2>
      <p>
        {added + dropped === 0
          ? t('comparison.same')
          : t('overview.equalShares', {
              added,
              dropped,
              nothing: rule.votersByWins[0],
              usualNothing: usual.votersByWins[0],
              more: preferRule,
              fewer: preferUsual,
            })}
      </p>
      <p>
        <ResultLink href={budgetHref(props, 'comparison')}>{t('overview.compare')}</ResultLink>
      </p>
    </section>
  );
}
