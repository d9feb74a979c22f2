import { notFound, redirect } from 'next/navigation';
import { listBudgets, type ListedBudget } from '@/lib/domain/budgets/list-budgets';
import { isFrozen } from '@/lib/domain/rounds/phases';
import type { Round } from '@/lib/platform/db/models';
import { requireRound, type RoundPageProps } from '../../require-round';

export type BudgetPageProps = RoundPageProps<{ budget: string }>;

interface StaffBudget {
  round: Round;
  home: string;
  budget: ListedBudget;
  budgets: ListedBudget[];
}

/** A page that changes a budget leads back to the list once voting has opened. */
export async function requireBudget(
  params: BudgetPageProps['params'],
  purpose: 'view' | 'change',
): Promise<StaffBudget> {
  const permission = purpose === 'view' ? 'admin.view' : 'round.manage';
  const { round, home } = await requireRound(params, permission, '/budgets');
  if (purpose === 'change' && isFrozen(round)) redirect(`${home}/budgets`);
  const [budgets, { budget: wanted }] = [await listBudgets(round.id), await params];
  const budget = budgets.find(({ publicId }) => publicId === wanted) ?? notFound();
  return { round, home, budget, budgets };
}
