import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Facts } from '@/components/admin/facts';
import { Section } from '@/components/admin/section';
import { BudgetSize } from '@/components/round/budget-size';
import { TextLink } from '@/components/ui/link';
import { listBudgets } from '@/lib/domain/budgets/list-budgets';
import type { Round } from '@/lib/platform/db/models';

interface BudgetsInBriefProps {
  round: Round;
  mayManage: boolean;
}

export async function BudgetsInBrief({
  round,
  mayManage,
}: BudgetsInBriefProps): Promise<ReactNode> {
  const t = await getTranslations('admin.budgets');
  const budgets = await listBudgets(round.id);
  return (
    <Section title={t('title')}>
      <Facts
        facts={budgets.map(({ id, name, amount }) => [
          name,
          <BudgetSize key={id} amount={amount} round={round} />,
        ])}
      />
      {mayManage && <TextLink href={`/admin/rounds/${round.slug}/add-budget`}>{t('add')}</TextLink>}
    </Section>
  );
}
