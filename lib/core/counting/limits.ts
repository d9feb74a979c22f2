import { questionsOf } from './decisions';
import type { Project } from './election';
import { CountError } from './errors';
import { gcd, toFraction, toUnits } from './exact';
import type { CountOptions, SubstituteGroup } from './options';

export interface Cap {
  readonly category: string;
  /** In units. */
  readonly amount: bigint;
}

/** A substitute group, its factors written as whole numbers over one denominator. */
export interface Substitutes {
  readonly projects: readonly number[];
  readonly factors: readonly bigint[];
  readonly denominator: bigint;
}

/** For each project, what ties it to others. */
export interface Limits {
  readonly caps: readonly (readonly Cap[])[];
  /** The other members of its exclusive groups. */
  readonly rivals: readonly (readonly number[])[];
  readonly substitutes: readonly (Substitutes | undefined)[];
}

const MAX_WHOLE_FACTOR = 10n ** 60n;

export function prepareLimits(
  projects: readonly Project[],
  options: CountOptions,
  decimals: number,
): Limits {
  const indexes = new Map(projects.map(({ id }, index) => [id, index]));
  const indexesOf = (ids: readonly string[]): number[] => ids.map((id) => indexes.get(id)!);

  const caps = options.categoryCaps.map(({ category, cap }) => ({
    category,
    amount: toUnits(cap, decimals),
  }));
  const rivals = projects.map((): number[] => []);
  const exclusive = options.decisions
    ? [...questionsOf(projects).values()]
    : options.exclusiveGroups;
  for (const members of exclusive.map(indexesOf)) {
    for (const member of members) rivals[member].push(...members.filter((p) => p !== member));
  }
  const substitutes = projects.map((): Substitutes | undefined => undefined);
  for (const group of options.substituteGroups) {
    const prepared = { projects: indexesOf(group.projects), ...wholeFactors(group) };
    for (const member of prepared.projects) substitutes[member] = prepared;
  }
  return {
    caps: projects.map(({ categories }) =>
      caps.filter((cap) => categories?.includes(cap.category)),
    ),
    rivals,
    substitutes,
  };
}

function wholeFactors(group: SubstituteGroup): Omit<Substitutes, 'projects'> {
  const fractions = group.factors.map(toFraction);
  const denominator = fractions.reduce((common, { d }) => (common * d) / gcd(common, d), 1n);
  const factors = fractions.map(({ n, d }) => (n * denominator) / d);
  if (denominator > MAX_WHOLE_FACTOR || factors[0] > MAX_WHOLE_FACTOR) {
    const message = 'Over one denominator, the factors of a group may have at most 60 digits.';
    throw new CountError('limit-exceeded', message, 'substituteGroups');
  }
  return { factors, denominator };
}

/** Whether funding other projects can never change this one's standing. */
export function isUnlimited({ caps, rivals, substitutes }: Limits, project: number): boolean {
  return caps[project].length === 0 && rivals[project].length === 0 && !substitutes[project];
}
