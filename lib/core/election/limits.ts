import type { CategoryLimit, PabulibLimits } from '@/lib/core/formats/pabulib/types';

/** What one ballot may hold: Pabulib's limits and one more. An absent limit does not apply. */
export type BallotLimits = PabulibLimits & {
  /** Ranked ballots: every project must be ranked. */
  readonly rankAll?: boolean;
};

export function inCategory<T extends { readonly categories: readonly string[] }>(
  projects: readonly T[],
  { category }: CategoryLimit,
): T[] {
  return projects.filter(({ categories }) => categories.includes(category));
}

/** Drops the limits of categories that are not on the ballot. */
export function limitsForProjects(
  { byCategory = [], ...limits }: BallotLimits,
  projects: readonly { readonly categories: readonly string[] }[],
): BallotLimits {
  const present = byCategory.filter((limit) => inCategory(projects, limit).length > 0);
  return present.length > 0 ? { ...limits, byCategory: present } : limits;
}
