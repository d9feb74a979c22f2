import { ok, refuseField, type Result } from '@/lib/core/basics/result';
import type { Actor } from '@/lib/platform/access/actor';
import { areApproved, changeOptions } from './change-options';

/** Replaces the list of projects that may be funded in part. */
export function setDivisible(
  actor: Actor,
  { budgetId, projects }: { budgetId: string; projects: readonly string[] },
): Promise<Result> {
  return changeOptions(actor, { budgetId, field: 'projects' }, (_options, approved) =>
    areApproved(projects, approved)
      ? ok({ divisible: [...new Set(projects)] })
      : refuseField('projects', 'choose'),
  );
}
