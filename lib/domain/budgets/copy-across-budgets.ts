import type { Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';

/** Gives a round's copy the same nesting and limits. Its districts and budgets have the same names. */
export async function copyAcrossBudgets(
  tx: Transaction,
  fromId: string,
  roundId: string,
): Promise<Round> {
  const { maxDistricts, allowance, allowanceUnit, budgets, districts } =
    await tx.round.findUniqueOrThrow({
      where: { id: fromId },
      include: {
        budgets: { where: { sharesAllowance: true } },
        districts: { include: { parent: true } },
      },
    });
  for (const { name, parent } of districts) {
    if (!parent) continue;
    await tx.district.update({
      where: { roundId_name: { roundId, name } },
      data: { parent: { connect: { roundId_name: { roundId, name: parent.name } } } },
    });
  }
  await tx.budget.updateMany({
    where: { roundId, name: { in: budgets.map(({ name }) => name) } },
    data: { sharesAllowance: true },
  });
  return tx.round.update({
    where: { id: roundId },
    data: { maxDistricts, allowance, allowanceUnit },
  });
}
