import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { findProject, outcomeOf } from '@/lib/core/explain/report';
import { linkTo } from './result-link';
import { projectHref, type BudgetViewProps } from './view';

export function Fairness({ budget: { report }, base }: BudgetViewProps): ReactNode {
  const t = useTranslations('results.fairness');
  const { violations } = outcomeOf(report);
  const holds = violations.length === 0;
  const { fairnessGuaranteed, paymentsHold, ballotType, method, against } = report;
  return (
    <>
      <h3>{t('title')}</h3>
      <p>{t('intro')}</p>
      <Notice
        tone={holds ? 'success' : 'warning'}
        title={holds ? t('holds') : t('fails', { count: violations.length })}
      >
        {holds && fairnessGuaranteed && <p>{t('guaranteed')}</p>}
        {!holds && !fairnessGuaranteed && <p>{t('notGuaranteed')}</p>}
        {method !== 'greedy' && <p>{t('usual', { count: against.usual.violations.length })}</p>}
      </Notice>

      {!holds && (
        <ul className="list-disc space-y-1 pl-5">
          {violations.map(({ project, voters }) => (
            <li key={project}>
              {t.rich('group', {
                project: findProject(report, project)!.name,
                voters,
                link: linkTo(projectHref(base, project)),
              })}
            </li>
          ))}
        </ul>
      )}
      <p className="text-sm text-muted">
        {t('name')} {ballotType !== 'approval' && t('notApproval')}
      </p>
      {paymentsHold && <p>{t('paymentsHold')}</p>}
      {paymentsHold === false && <Notice tone="danger">{t('paymentsFail')}</Notice>}
    </>
  );
}
