import type { BallotType } from '@/lib/core/counting/election';
import { Decimal } from '@/lib/core/election/amounts';
import type { BallotLimits } from '@/lib/core/election/limits';
import type { FieldProblems } from '@/lib/platform/input/refuse-fields';

const LIMITS_OF: Readonly<Record<BallotType, readonly string[]>> = {
  approval: ['minLength', 'maxLength', 'minSumCost', 'maxSumCost'],
  cardinal: ['minLength', 'maxLength', 'minPoints', 'maxPoints', 'minSumPoints', 'maxSumPoints'],
  ranked: ['minLength', 'maxLength', 'rankAll'],
};

const RANGES = [
  ['minLength', 'maxLength'],
  ['minSumCost', 'maxSumCost'],
  ['minPoints', 'maxPoints'],
  ['minSumPoints', 'maxSumPoints'],
] as const;

/** Limits that do not suit the ballot type, or that no ballot could meet together. */
export function limitProblems(ballotType: BallotType, limits: BallotLimits): FieldProblems {
  const problems: FieldProblems = {};
  for (const [name, value] of Object.entries(limits)) {
    if (value === undefined || value === false || name === 'byCategory') continue;
    if (!LIMITS_OF[ballotType].includes(name) || (limits.rankAll && name !== 'rankAll')) {
      problems[name] = { code: 'not-for-this-ballot' };
    }
  }
  for (const [leastName, mostName] of RANGES) {
    const [least, most] = [limits[leastName], limits[mostName]];
    if (most === undefined) continue;
    if (new Decimal(most).isZero()) problems[mostName] ??= { code: 'above-zero' };
    else if (least !== undefined && new Decimal(least).gt(most)) {
      problems[leastName] ??= { code: 'above-maximum', values: { maximum: most } };
    }
  }

  const { minLength = 0, maxLength = Infinity, minPoints = 1, maxPoints = Infinity } = limits;
  const { minSumPoints = 0, maxSumPoints = Infinity } = limits;
  const tooFewPoints = { code: 'points-run-out', values: { points: maxSumPoints } } as const;
  if (limits.maxPoints !== undefined && maxPoints > maxSumPoints) {
    problems.maxPoints ??= tooFewPoints;
  }
  if (minPoints > maxSumPoints) problems.minPoints ??= tooFewPoints;
  else if (minLength * Math.max(minPoints, 1) > maxSumPoints) problems.minLength ??= tooFewPoints;

  // The fewest projects that can take the required points, and the least that they would get.
  const needed = Math.max(minLength, Math.ceil(minSumPoints / maxPoints));
  if (minSumPoints > 0 && (needed > maxLength || needed * minPoints > maxSumPoints)) {
    if (!problems.minLength) problems.minSumPoints ??= { code: 'points-unreachable' };
  }
  const [conflict] = Object.values(categoryLimitProblems(limits));
  if (conflict) problems.ballot = conflict;
  return problems;
}

export const categoryField = (name: string, at: number): string => `${name}-${at}`;

/** Limits of a category that conflict with each other, or with those of the whole ballot. */
export function categoryLimitProblems(limits: BallotLimits): FieldProblems {
  const { byCategory = [], rankAll, minPoints = 1, maxSumPoints = Infinity } = limits;
  const room = Math.min(
    limits.maxLength ?? Infinity,
    Math.floor(maxSumPoints / Math.max(minPoints, 1)),
  );
  const problems: FieldProblems = {};
  byCategory.forEach(({ category, ...limit }, at) => {
    const { minLength = 0, maxLength = Infinity } = limit;
    const [given] = Object.entries(limit).find(([, value]) => value !== undefined) ?? [];
    if (rankAll && given) {
      problems[categoryField(given, at)] = { code: 'categories-need-choice' };
    } else if (minLength > maxLength) {
      const values = { maximum: maxLength };
      problems[categoryField('minLength', at)] = { code: 'above-maximum', values };
    } else if (minLength > room) {
      const values = { category, least: minLength, most: room };
      problems[categoryField('minLength', at)] = { code: 'category-needs-more', values };
    }
    for (const name of ['maxLength', 'maxSumCost'] as const) {
      if (Number(limit[name]) === 0) problems[categoryField(name, at)] ??= { code: 'above-zero' };
    }
  });
  return problems;
}
