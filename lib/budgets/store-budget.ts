import type { Prisma } from '@/lib/db/generated/client';
import type { Transaction } from '@/lib/db/transaction';
import type { Budget, Round } from '@/lib/models';
import { isCommittee } from '@/lib/rounds/committee';
import { freeSlug } from '@/lib/rounds/free-slug';
import type { NewBudget } from './check-budget';
import { districtNamed } from './districts';

type Columns = Omit<Prisma.BudgetUncheckedCreateInput, 'position'>;

/** A budget as it is stored beside the round's `others`. Its district is made if it is new. */
export async function budgetColumns(
  tx: Transaction,
  round: Round,
  { name, district, amount, ballotType, limits = {}, options = {} }: NewBudget,
  others: readonly Budget[],
): Promise<Columns> {
  const taken = others.map(({ publicId }) => publicId);
  const seats = isCommittee(round) ? { seats: Number(amount) } : {};
  return {
    roundId: round.id,
    publicId: freeSlug(name, 'budget', taken),
    name,
    districtId: district ? (await districtNamed(tx, round.id, district)).id : null,
    amount,
    ballotType,
    limits,
    options: { ...options, ...seats } as Prisma.InputJsonObject,
  };
}

export async function insertBudget(
  tx: Transaction,
  round: Round,
  budget: NewBudget,
): Promise<Budget> {
  const others = await tx.budget.findMany({ where: { roundId: round.id } });
  const position = Math.max(0, ...others.map((other) => other.position)) + 1;
  return tx.budget.create({
    data: { ...(await budgetColumns(tx, round, budget, others)), position },
  });
}
