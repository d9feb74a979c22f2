import { raisesByIncrement } from '@/lib/core/counting/catalog';
import { CountError } from '@/lib/core/counting/errors';
import type { CountOptions } from '@/lib/core/counting/options';
import type { FrozenBudget } from './frozen-settings';

type Counted = Pick<FrozenBudget, 'options' | 'fallback'>;

/** The nearest count that no ballots can take past a limit, or nothing if this one is such a count. */
export function fallbackFor({ rule, utility, completion }: CountOptions): FrozenBudget['fallback'] {
  switch (rule) {
    case 'pav':
      return { rule: 'seq-pav', utility, completion };
    case 'bos':
    case 'ear':
    case 'fres':
    case 'gmes':
      return { rule: 'mes', utility, completion: 'utilitarian' };
    case 'mes':
    case 'ees': {
      const raises = raisesByIncrement(completion) || completion.startsWith('add-opt');
      return raises ? { rule, utility, completion: 'utilitarian' } : undefined;
    }
    case 'greedy':
    case 'phragmen':
    case 'seq-pav':
      return undefined;
  }
}

/** No fallback divides a project. */
export function fallbackOptions({ options, fallback }: Counted): CountOptions {
  return { ...options, ...fallback, divisible: [] };
}

/** Whether a result with these options says that it was counted by the budget's fallback. */
export function usedFallback({ fallback }: Counted, used: Partial<CountOptions>): boolean {
  return !!fallback && fallback.rule === used.rule && fallback.completion === used.completion;
}

/** The budget with the options that its result was counted by. */
export function asCounted<Budget extends Counted>(budget: Budget, used: CountOptions): Budget {
  return usedFallback(budget, used) ? { ...budget, options: fallbackOptions(budget) } : budget;
}

/** Counts by the frozen options, and by the frozen fallback only if they pass a limit. */
export function withFallback<T>(budget: Counted, count: (options: CountOptions) => T): T {
  try {
    return count(budget.options);
  } catch (error) {
    const isLimit = error instanceof CountError && error.code === 'limit-exceeded';
    if (!isLimit || !budget.fallback) throw error;
    return count(fallbackOptions(budget));
  }
}
