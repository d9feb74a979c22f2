import type { MessageValues } from '@/lib/core/basics/result';
import type { BallotType } from '@/lib/core/counting/election';
import type { Allowance } from '@/lib/core/election/across-budgets';
import { inCategory, limitsForProjects, type BallotLimits } from '@/lib/core/election/limits';

type Range = 'length' | 'total' | 'each';
type RuleKey =
  | `${Range}.${'least' | 'most' | 'exactly' | 'between'}`
  | 'rankAll'
  | 'anyNumber'
  | 'costLeast'
  | 'costMost'
  | 'inCategory'
  | `allowance.${Allowance['unit']}`;

/** Translates the keys of `ballot.rules`. */
type Translate = (key: RuleKey, values?: MessageValues) => string;
type Money = (amount: string) => string;

interface Limited {
  readonly ballotType: BallotType;
  readonly limits: BallotLimits;
  readonly allowance?: Allowance;
  readonly projects: readonly { readonly categories: readonly string[] }[];
}

/** A minimum up to `obvious` goes without saying. */
function rangeSentence(
  t: Translate,
  rule: Range,
  least = 0,
  most?: number,
  obvious = 1,
): string | undefined {
  if (most === undefined) return least > obvious ? t(`${rule}.least`, { least }) : undefined;
  if (least === most) return t(`${rule}.exactly`, { most });
  // "Choose 1 project" would read as a duty where none may be chosen.
  const isRange = least > obvious || (obvious === 0 && most === 1);
  return isRange ? t(`${rule}.between`, { least, most }) : t(`${rule}.most`, { most });
}

export function categorySentences(
  { byCategory = [] }: BallotLimits,
  t: Translate,
  money: Money,
): string[] {
  return byCategory.map(({ category, minLength, maxLength, maxSumCost }) => {
    const rules = [
      rangeSentence(t, 'length', minLength, maxLength, 0),
      maxSumCost && t('costMost', { amount: money(maxSumCost) }),
    ];
    return t('inCategory', { category, rules: rules.filter(Boolean).join('. ') });
  });
}

/** A ballot's limits, a sentence for each. */
export function limitSentences(
  { ballotType, limits, allowance, projects }: Limited,
  t: Translate,
  money: Money,
): string[] {
  const { minLength = 0, maxLength, minSumCost, maxSumCost } = limits;
  const byCategory = limitsForProjects(limits, projects).byCategory?.map((limit) => ({
    ...limit,
    minLength: Math.min(limit.minLength ?? 0, inCategory(projects, limit).length),
  }));
  const length = limits.rankAll
    ? t('rankAll', { count: projects.length })
    : rangeSentence(t, 'length', Math.min(minLength, projects.length), maxLength);
  const takesPoints = ballotType === 'cardinal';
  return [
    takesPoints && rangeSentence(t, 'total', limits.minSumPoints, limits.maxSumPoints),
    takesPoints && rangeSentence(t, 'each', limits.minPoints, limits.maxPoints),
    length ?? (!byCategory && allowance?.unit !== 'marks' && t('anyNumber')),
    allowance && t(`allowance.${allowance.unit}`, { most: allowance.most }),
    minSumCost && Number(minSumCost) > 0 && t('costLeast', { amount: money(minSumCost) }),
    maxSumCost && t('costMost', { amount: money(maxSumCost) }),
    ...categorySentences({ byCategory }, t, money),
  ].filter((rule) => typeof rule === 'string');
}
