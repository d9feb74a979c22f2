import type { AcrossBudgets } from '@/lib/core/election/across-budgets';
import { db } from '@/lib/platform/db/client';
import type { Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';

/** A round's limits on all of a voter's ballots, with no member for one that it does not use. */
export async function acrossBudgetsOf(
  { id: roundId, maxDistricts, allowance: most, allowanceUnit: unit }: Round,
  tx: Transaction = db(),
): Promise<AcrossBudgets> {
  const districts = maxDistricts === null ? {} : { maxDistricts };
  if (most === null) return districts;
  const sharing = await tx.budget.findMany({
    where: { roundId, sharesAllowance: true },
    select: { publicId: true },
    orderBy: { position: 'asc' },
  });
  const budgets = sharing.map(({ publicId }) => publicId);
  return budgets.length > 0 ? { ...districts, allowance: { unit, most, budgets } } : districts;
}

interface Nested {
  readonly id: string;
  readonly parentId: string | null;
}

/** The districts that one lies within, nearest first. In a cycle, it is itself the last. */
export function districtsAround<T extends Nested>(id: string | null, districts: readonly T[]): T[] {
  const around: T[] = [];
  let parentId = districts.find((district) => district.id === id)?.parentId;
  for (;;) {
    const parent = districts.find((district) => district.id === parentId);
    if (!parent || around.includes(parent)) return around;
    around.push(parent);
    parentId = parent.parentId;
  }
}

/** The member of a budget that names the districts around its own, if there are any. */
export function withinOf(
  { districtId }: { readonly districtId: string | null },
  districts: readonly (Nested & { readonly name: string })[],
): { within?: string[] } {
  const within = districtsAround(districtId, districts).map(({ name }) => name);
  return within.length > 0 ? { within } : {};
}
