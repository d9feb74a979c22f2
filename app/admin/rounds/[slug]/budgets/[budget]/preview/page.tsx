import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { BallotPreview } from '@/components/ballot/ballot-preview';
import { TextLink } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { titled } from '../../../../../titled';
import { requireBudget, type BudgetPageProps } from '../require-budget';

export const generateMetadata = titled('preview');

export default async function PreviewPage({ params }: BudgetPageProps): Promise<ReactNode> {
  const { home, budget } = await requireBudget(params, 'view');
  const t = await getTranslations('admin.budgets');
  return (
    <>
      <h1 className="sr-only">{t('previewOf', { budget: budget.name })}</h1>
      <Notice title={t('previewOf', { budget: budget.name })} className="mb-8">
        {t('previewBody')} <TextLink href={`${home}/budgets`}>{t('back')}</TextLink>
      </Notice>
      <BallotPreview budgetId={budget.id} />
    </>
  );
}
