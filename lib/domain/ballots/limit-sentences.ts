import type { MessageValues } from '@/lib/core/basics/result';
import type { BallotType } from '@/lib/core/counting/election';
import type { BallotLimits } from '@/lib/core/election/limits';

type Range = 'length' | 'total' | 'each';
type RuleKey =
  | `${Range}.${'least' | 'most' | 'exactly' | 'between'}`
  | 'rankAll'
  | 'anyNumber'
  | 'costLeast'
  | 'costMost';

interface Limited {
  readonly ballotType: BallotType;
  readonly limits: BallotLimits;
  readonly projects: readonly unknown[];
}

/** A ballot's limits, a sentence for each. `t` translates the keys of `ballot.rules`. */
export function limitSentences(
  { ballotType, limits, projects }: Limited,
  t: (key: RuleKey, values?: MessageValues) => string,
  money: (amount: string) => string,
): string[] {
  function range(rule: Range, least = 0, most?: number): string | undefined {
    // Everyone marks at least one project with at least one point, so that goes without saying.
    if (most === undefined) return least > 1 ? t(`${rule}.least`, { least }) : undefined;
    if (least === most) return t(`${rule}.exactly`, { most });
    return least > 1 ? t(`${rule}.between`, { least, most }) : t(`${rule}.most`, { most });
  }

  const { minLength = 0, maxLength, minSumCost, maxSumCost } = limits;
  const length = limits.rankAll
    ? t('rankAll', { count: projects.length })
    : range('length', Math.min(minLength, projects.length), maxLength);
  return [
    ballotType === 'cardinal' && range('total', limits.minSumPoints, limits.maxSumPoints),
    ballotType === 'cardinal' && range('each', limits.minPoints, limits.maxPoints),
    length ?? t('anyNumber'),
    minSumCost && Number(minSumCost) > 0 && t('costLeast', { amount: money(minSumCost) }),
    maxSumCost && t('costMost', { amount: money(maxSumCost) }),
  ].filter((rule) => typeof rule === 'string');
}
