import { isCommittee } from '@/lib/core/election/round-kind';
import { freeSlug } from '@/lib/domain/rounds/free-slug';
import type { Prisma } from '@/lib/platform/db/generated/client';
import type { Budget, Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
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
