import type { ElectionBudget, ElectionDefinition } from './election-definition';

/** Whether a voter of the first budget's district gets the second's ballot too. */
export function comesWith(
  { district, within = [] }: ElectionBudget,
  other: ElectionBudget,
): boolean {
  return other.district === null || [district, ...within].includes(other.district);
}

export function isOpenTo(
  { budgets, settings }: ElectionDefinition,
  { districtId }: { readonly districtId: string | null },
  budget: ElectionBudget,
): boolean {
  if (budget.district === null || settings.acrossBudgets?.maxDistricts) return true;
  return budgets.some((own) => own.districtId === districtId && comesWith(own, budget));
}

/** Whether a voter whom the roll gives no district chooses one, once and for all. */
export function asksForDistrict({ settings }: ElectionDefinition): boolean {
  return settings.access.districtChoice && !settings.acrossBudgets?.maxDistricts;
}
