import type { CountOptions } from '@/lib/core/counting/options';
import { toAmount } from '@/lib/core/election/amounts';
import type { FrozenProject } from '@/lib/core/election/frozen-settings';
import type { BallotLimits } from '@/lib/core/election/limits';
import { db } from '@/lib/platform/db/client';
import type { Transaction } from '@/lib/platform/db/transaction';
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
export async function approvedIn(
  budgetId: string,
  tx: Transaction = db(),
): Promise<FrozenProject[]> {
  const projects = await tx.project.findMany({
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

/** The categories that a budget's ballot can be limited by. */
export async function categoriesIn(
  round: { readonly categories: readonly string[] },
  { id, limits }: ListedBudget,
): Promise<string[]> {
  const ofProjects = (await approvedIn(id)).flatMap(({ categories }) => categories);
  const limited = limits.byCategory?.map(({ category }) => category) ?? [];
  return [...new Set([...round.categories, ...ofProjects, ...limited])];
}
