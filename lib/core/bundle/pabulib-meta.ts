import type { CountOptions } from '@/lib/core/counting/options';
import type { FrozenSettings, StandingBudget } from '@/lib/core/election/frozen-settings';
import type { PabulibLimits } from '@/lib/core/formats/pabulib/types';
import type { PabulibMeta } from '@/lib/core/formats/pabulib/write';

export function pabulibMeta(
  settings: FrozenSettings,
  budget: StandingBudget,
  closedAt: string,
): PabulibMeta {
  const day = new Intl.DateTimeFormat('en-GB', { timeZone: settings.timeZone, dateStyle: 'short' });
  const dateOf = (instant: string): string => day.format(new Date(instant)).replaceAll('/', '.');
  return {
    description: settings.name,
    country: settings.country ?? 'unknown',
    unit: settings.city || budget.name,
    district: budget.district ?? undefined,
    subunit: settings.budgets.length > 1 ? budget.name : undefined,
    instance: settings.slug,
    rule: pabulibRule(budget.options),
    date_begin: dateOf(settings.openedAt),
    date_end: dateOf(closedAt),
    currency: settings.currency,
  };
}

/** Pabulib names only a few rules. The manifest has all the options. */
export function pabulibRule({ rule, completion, comparison }: CountOptions): string {
  if (rule === 'greedy') return 'greedy';
  if (rule !== 'mes') return 'unknown';
  const raised = completion === 'add1' || completion === 'add1u';
  return `equalshares${raised ? '/add1' : ''}${comparison === 'none' ? '' : '-comparison'}`;
}

export function pabulibLimits({ limits, projects, withdrawn }: StandingBudget): PabulibLimits {
  const { rankAll, ...named } = limits;
  if (withdrawn.length === 0) return rankAll ? { ...named, minLength: projects.length } : named;
  // A ballot that loses a mark may fall below a minimum.
  const { minLength, minSumCost, minSumPoints, ...stillMet } = named;
  return { ...stillMet, byCategory: named.byCategory?.map(({ minLength: _, ...most }) => most) };
}
