import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Form, SubmitButton } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { listBudgets } from '@/lib/domain/budgets/list-budgets';
import { isFrozen } from '@/lib/domain/rounds/phases';
import { titled } from '../../../titled';
import { addBudgetAction } from '../budgets/actions';
import { BudgetFormFields } from '../budgets/budget-form-fields';
import { requireRound, type RoundPageProps } from '../require-round';

export const generateMetadata = titled('newBudget');

export default async function AddBudgetPage({ params }: RoundPageProps): Promise<ReactNode> {
  const { round, home } = await requireRound(params, 'round.manage', '/add-budget');
  const back = `${home}/budgets`;
  if (isFrozen(round)) redirect(back);
  const t = await getTranslations('admin');
  return (
    <div className="max-w-3xl">
      <PageHeader title={t('titles.newBudget')} back={{ href: back, label: t('budgets.back') }} />
      <Form action={addBudgetAction} hiddenValues={{ roundId: round.id }}>
        <BudgetFormFields round={round} budgets={await listBudgets(round.id)} />
        <SubmitButton size="large">{t('budgets.addButton')}</SubmitButton>
      </Form>
    </div>
  );
}
