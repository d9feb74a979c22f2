import { refuse, type Refused } from '@/lib/core/basics/result';
import { foldText } from '@/lib/core/basics/text';
import { db } from '@/lib/platform/db/client';
import type { District } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';

/** Finds it whatever its case or accents, so that a slip of the keys makes no second district. */
export async function findDistrict(
  tx: Transaction,
  roundId: string,
  name: string,
): Promise<District | undefined> {
  const districts = await tx.district.findMany({ where: { roundId } });
  return districts.find((district) => foldText(district.name) === foldText(name));
}

export async function districtNamed(
  tx: Transaction,
  roundId: string,
  name: string,
): Promise<District> {
  return (await findDistrict(tx, roundId, name)) ?? tx.district.create({ data: { roundId, name } });
}

/** A district goes with its last budget, unless voters still belong to it. */
export async function dropIfUnused(
  tx: Transaction,
  districtId: string | null,
): Promise<Refused | undefined> {
  if (!districtId || (await tx.budget.count({ where: { districtId } })) > 0) return;
  const voter = await tx.voter.findFirst({ where: { districtId }, select: { district: true } });
  if (voter) return refuse('district-in-use', { district: voter.district!.name });
  const { parentId } = await tx.district.findUniqueOrThrow({ where: { id: districtId } });
  await tx.district.updateMany({ where: { parentId: districtId }, data: { parentId } });
  await tx.district.delete({ where: { id: districtId } });
}

export function districtsOf(
  roundId: string,
  tx: Transaction = db(),
): Promise<Omit<District, 'roundId'>[]> {
  return tx.district.findMany({
    where: { roundId },
    omit: { roundId: true },
    orderBy: { name: 'asc' },
  });
}
