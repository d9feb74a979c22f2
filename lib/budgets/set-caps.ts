import type { Actor } from '@/lib/auth/actor';
import type { CategoryCap } from '@/lib/counting/options';
import { ok, type Result } from '@/lib/result';
import { changeOptions } from './change-options';

/** Replaces the ceilings on what the winners of each category may cost together. */
export function setCaps(
  actor: Actor,
  { budgetId, caps }: { budgetId: string; caps: readonly CategoryCap[] },
): Promise<Result> {
  return changeOptions(actor, { budgetId, field: 'caps' }, () => ok({ categoryCaps: caps }));
}
