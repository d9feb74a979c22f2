import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { TextField } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { categoryField } from '@/lib/domain/budgets/check-limits';
import { categoriesIn } from '@/lib/domain/budgets/list-budgets';
import { toTyped } from '@/lib/domain/budgets/typed-amount';
import { titled } from '../../../../../titled';
import { requireBudget, type BudgetPageProps } from '../require-budget';
import { setCategoryLimitsAction } from './actions';

export const generateMetadata = titled('categoryLimits');

export default async function CategoryLimitsPage({ params }: BudgetPageProps): Promise<ReactNode> {
  const { round, home, budget } = await requireBudget(params, 'change');
  const t = await getTranslations('admin');
  const categories = await categoriesIn(round, budget);
  return (
    <div className="max-w-3xl">
      <PageHeader
        back={{ href: `${home}/budgets`, label: t('budgets.back') }}
        eyebrow={budget.name}
        title={t('titles.categoryLimits')}
        lead={t(categories.length > 0 ? 'categoryLimits.lead' : 'groups.caps.none')}
      />
      <Form action={setCategoryLimitsAction} hiddenValues={{ budgetId: budget.id }}>
        {categories.map((category, at) => {
          const limit = budget.limits.byCategory?.find((other) => other.category === category);
          return (
            <fieldset key={category} className="rounded-2xl border border-line bg-white p-4">
              <legend className="px-2 text-lg font-bold">{category}</legend>
              <input type="hidden" name="categories" value={category} />
              <div className="grid items-end gap-4 sm:grid-cols-3">
                {(['minLength', 'maxLength'] as const).map((name) => (
                  <TextField
                    key={name}
                    name={categoryField(name, at)}
                    label={t(`ballot.limits.${name}`)}
                    inputMode="numeric"
                    autoComplete="off"
                    defaultValue={limit?.[name]}
                  />
                ))}
                {round.kind === 'budget' && (
                  <TextField
                    name={categoryField('maxSumCost', at)}
                    label={t('ballot.limits.maxSumCost')}
                    unit={round.currency}
                    inputMode="decimal"
                    autoComplete="off"
                    defaultValue={limit?.maxSumCost && toTyped(limit.maxSumCost)}
                  />
                )}
              </div>
            </fieldset>
          );
        })}
        {categories.length > 0 && <SubmitButton>{t('categoryLimits.save')}</SubmitButton>}
      </Form>
    </div>
  );
}
