import { RULE_TRAITS } from '@/lib/core/counting/catalog';
import type { CountOptions } from '@/lib/core/counting/options';

/**
 * Format 2 says that a verifier which knows only format 1 would count the round wrongly, or leave
 * one of its rules unchecked. Whatever uses nothing of that kind is still written as format 1.
 */
export const FORMATS = [1, 2] as const;
export type Format = (typeof FORMATS)[number];

/**
 * The members of format 1, and after each gap those that its verifiers may safely ignore. Any other
 * member makes the settings format 2, so one that is added and forgotten errs on the safe side.
 */
const FORMAT_1 = {
  settings: [
    ...['format', 'city', 'country', 'timeZone', 'slug', 'name', 'currency', 'openedAt'],
    ...['votingClosesAt', 'projectOrder', 'separateTrackers', 'publicKey', 'access', 'budgets'],

    ...['hashedAtClose', 'latePaperDays'],
  ],
  budget: [
    ...['id', 'name', 'district', 'amount', 'ballotType', 'limits', 'options', 'projects'],

    ...['fallback', 'imported', 'origin', 'within'],
  ],
  limits: [
    ...['minLength', 'maxLength', 'minSumCost', 'maxSumCost', 'minPoints', 'maxPoints'],
    ...['minSumPoints', 'maxSumPoints', 'rankAll'],
  ],
  options: [
    ...['rule', 'utility', 'completion', 'stop', 'start', 'increment', 'comparison', 'ties'],
    ...['minSupport', 'minScore', 'categoryCaps', 'exclusiveGroups', 'substituteGroups'],
    ...['divisible', 'seats'],
  ],
  project: ['id', 'name', 'cost', 'categories'],
};

interface Settings {
  readonly budgets: readonly {
    readonly limits: object;
    readonly options: Partial<CountOptions>;
    readonly projects: readonly object[];
  }[];
}

function hasOnly(members: readonly string[], value: object): boolean {
  return Object.entries(value).every(([key, held]) => held === undefined || members.includes(key));
}

/** Format 1 has thresholds only under the rules that take caps and groups. */
function thresholdsSuit({ rule = 'mes', minSupport, minScore }: Partial<CountOptions>): boolean {
  return (!minSupport && minScore === undefined) || Boolean(RULE_TRAITS[rule]?.takesLimits);
}

/** The lowest format that can describe these settings. */
export function formatOfSettings(settings: Settings): Format {
  const isFormat1 =
    hasOnly(FORMAT_1.settings, settings) &&
    settings.budgets.every(
      (budget) =>
        hasOnly(FORMAT_1.budget, budget) &&
        hasOnly(FORMAT_1.limits, budget.limits) &&
        hasOnly(FORMAT_1.options, budget.options) &&
        thresholdsSuit(budget.options) &&
        budget.projects.every((project) => hasOnly(FORMAT_1.project, project)),
    );
  return isFormat1 ? 1 : 2;
}
