import { ok, type Result } from '@/lib/core/basics/result';
import type { CategoryCap } from '@/lib/core/counting/options';
import type { Actor } from '@/lib/platform/access/actor';
import { changeOptions } from './change-options';

/** Replaces the ceilings on what the winners of each category may cost together. */
export function setCaps(
  actor: Actor,
  { budgetId, caps }: { budgetId: string; caps: readonly CategoryCap[] },
): Promise<Result> {
  return changeOptions(actor, { budgetId, field: 'caps' }, () => ok({ categoryCaps: caps }));
}
