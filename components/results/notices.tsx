import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { limitsProportionality } from '@/lib/core/counting/resolve-options';
import { comparisonText } from '@/lib/core/explain/method-words';
import { findProject } from '@/lib/core/explain/report';
import { useWords } from './use-words';
import type { BudgetViewProps, ViewProps } from './view';

/** What a reader should know about one budget's result before anything else. */
export function Notices(props: BudgetViewProps): ReactNode {
  const t = useTranslations('results.notices');
  const words = useWords(props.round);
  const { report, withdrawn, insteadOf, received, passedOn } = props.budget;
  return (
    <>
      {insteadOf && (
        <Notice tone="warning" title={t('fallbackTitle')}>
          {t(insteadOf === report.options.rule ? 'fallbackShare' : 'fallbackRule', {
            rule: words.t(`rule.${insteadOf}`),
            fallback: words.t(`rule.${report.options.rule}`),
          })}
        </Notice>
      )}
      {received && (
        <p>
          {t('received', { amount: words.amount(received), budget: words.amount(report.budget) })}
        </p>
      )}
      {passedOn && (
        <p>
          {t(passedOn.byTurnout ? 'passedOnByTurnout' : 'passedOn', {
            amount: words.amount(passedOn.amount),
            budget: passedOn.to,
          })}
        </p>
      )}
      {report.comparisonStep?.replaced && (
        <Notice title={t('replacedTitle')}>{comparisonText(words, report).join(' ')}</Notice>
      )}
      <HelenkaNotice {...props} />
      {report.options.rule !== 'greedy' && limitsProportionality(report.options) && (
        <Notice title={t('limitsTitle')}>{t('limits')}</Notice>
      )}
      {withdrawn.length > 0 && (
        <Notice title={t('withdrawnTitle')}>
          {withdrawn.map(({ id, name, reason }) => (
            <p key={id}>{t('withdrawn', { project: name, reason })}</p>
          ))}
        </Notice>
      )}
    </>
  );
}

export function SetAsideNotices({ round }: ViewProps): ReactNode {
  const t = useTranslations('results.notices');
  return round.setAside?.map(({ id, name }) => (
    <Notice key={id} tone="warning" title={t('setAsideTitle', { budget: name })}>
      {t('setAside')}
    </Notice>
  ));
}

export function HelenkaNotice(props: BudgetViewProps): ReactNode {
  const t = useTranslations('results.notices');
  const { amount } = useWords(props.round);
  const { report } = props.budget;
  if (!report.helenka) return null;
  const { project, supporters, cost, shortfall, unspent } = report.helenka;
  return (
    <Notice tone="warning" title={t('helenkaTitle')}>
      {t('helenka', {
        project: findProject(report, project)!.name,
        supporters,
        cost: amount(cost),
        shortfall: amount(shortfall),
        unspent: amount(unspent),
      })}
    </Notice>
  );
}
