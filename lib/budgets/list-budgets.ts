import { toAmount } from '@/lib/amounts';
import type { BallotLimits } from '@/lib/ballots/limits';
import type { CountOptions } from '@/lib/counting/options';
import { db } from '@/lib/db/client';
import type { FrozenProject } from '@/lib/rounds/frozen-settings';
import type { NewBudget } from './check-budget';

export interface ListedBudget extends NewBudget {
  readonly id: string;
  readonly publicId: string;
  readonly limits: BallotLimits;
  readonly options: Partial<CountOptions>;
}

/** A round's budgets as staff set them up, in the order in which voters meet them. */
export async function listBudgets(roundId: string): Promise<ListedBudget[]> {
  const budgets = await db().budget.findMany({
    where: { roundId },
    include: { district: true },
    orderBy: { position: 'asc' },
  });
  return budgets.map(({ id, publicId, name, district, amount, ballotType, limits, options }) => ({
    id,
    publicId,
    name,
    district: district?.name,
    amount: toAmount(amount),
    ballotType,
    limits: limits as BallotLimits,
    options: options as Partial<CountOptions>,
  }));
}

/** The projects that would be on a budget's ballot, by name. */
export async function approvedIn(budgetId: string): Promise<FrozenProject[]> {
  const projects = await db().project.findMany({
    where: { budgetId, status: 'approved' },
    select: { publicId: true, name: true, cost: true, categories: true },
    orderBy: { name: 'asc' },
  });
  return projects.map(({ publicId, cost, ...project }) => ({
    ...project,
    id: publicId,
    cost: toAmount(cost!),
  }));
}
