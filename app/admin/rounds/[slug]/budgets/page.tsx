import { Plus } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { PageHeader } from '@/components/ui/page-header';
import { asksQuestions } from '@/lib/core/election/round-kind';
import { categoriesIn, listBudgets } from '@/lib/domain/budgets/list-budgets';
import { isFrozen } from '@/lib/domain/rounds/phases';
import { can } from '@/lib/platform/access/permissions';
import { titled } from '../../../titled';
import { requireRound, type RoundPageProps } from '../require-round';
import { BudgetCard } from './budget-card';

export const generateMetadata = titled('budgets');

export default async function BudgetsPage({ params }: RoundPageProps): Promise<ReactNode> {
  const { actor, round, home } = await requireRound(params, 'admin.view', '/budgets');
  if (asksQuestions(round)) redirect(`/admin/rounds/${round.slug}/questions`);
  const t = await getTranslations('admin.budgets');
  const mayChange = can(actor, 'round.manage') && !isFrozen(round);
  const budgets = await listBudgets(round.id);
  const mayPassOn = mayChange && round.kind === 'budget' && budgets.length > 1;
  const link = (path: string, label: string): ReactNode => (
    <ButtonLink href={`${home}/budgets/${path}`} variant="secondary" size="small">
      {label}
    </ButtonLink>
  );
  return (
    <>
      <PageHeader
        title={t('title')}
        lead={t(isFrozen(round) ? 'frozenLead' : 'lead')}
        actions={
          mayChange && (
            <>
              <ButtonLink href={`${home}/add-budget`} variant="secondary">
                <Plus />
                {t('add')}
              </ButtonLink>
              {(budgets.length > 1 || round.allowance !== null) && (
                <ButtonLink href={`${home}/across-budgets`} variant="secondary">
                  {t('across')}
                </ButtonLink>
              )}
            </>
          )
        }
      />
      <div className="grid gap-6 lg:grid-cols-2">
        {budgets.map(async (budget) => (
          <BudgetCard key={budget.id} round={round} budget={budget}>
            {mayChange && link(budget.publicId, t('change'))}
            {link(`${budget.publicId}/preview`, t('preview'))}
            {mayChange && link(`${budget.publicId}/groups`, t('groups'))}
            {mayChange &&
              (await categoriesIn(round, budget)).length > 0 &&
              link(`${budget.publicId}/categories`, t('categoryLimits'))}
          </BudgetCard>
        ))}
      </div>
      {mayPassOn && (
        <ButtonLink href={`${home}/leftovers`} variant="secondary" className="mt-6">
          {t('passOn')}
        </ButtonLink>
      )}
    </>
  );
}
