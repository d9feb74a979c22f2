import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Confirm } from '@/components/ui/confirm';
import { Form, SubmitButton } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { titled } from '../../../../titled';
import { removeBudgetAction, updateBudgetAction } from '../actions';
import { BudgetFormFields } from '../budget-form-fields';
import { requireBudget, type BudgetPageProps } from './require-budget';

export const generateMetadata = titled('budget');

export default async function BudgetPage({ params }: BudgetPageProps): Promise<ReactNode> {
  const { round, home, budget, budgets } = await requireBudget(params, 'change');
  const t = await getTranslations('admin.budgets');
  const hiddenValues = { budgetId: budget.id };
  return (
    <div className="max-w-3xl">
      <PageHeader title={budget.name} back={{ href: `${home}/budgets`, label: t('back') }} />
      <Form action={updateBudgetAction} hiddenValues={hiddenValues}>
        <BudgetFormFields round={round} budgets={budgets} budget={budget} />
        <SubmitButton size="large">{t('save')}</SubmitButton>
      </Form>
      {budgets.length > 1 && (
        <Form
          action={removeBudgetAction}
          hiddenValues={hiddenValues}
          className="mt-10 space-y-4 border-t-2 border-line pt-6"
        >
          <Confirm
            variant="danger"
            label={t('remove.label')}
            question={t('remove.question', { budget: budget.name })}
            confirmLabel={t('remove.yes')}
          />
        </Form>
      )}
    </div>
  );
}
