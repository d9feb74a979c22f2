import { ok, type Result } from '@/lib/core/basics/result';
import type { Actor } from '@/lib/platform/access/actor';
import type { Group } from './add-group';
import { changeOptions } from './change-options';

export function removeGroup(actor: Actor, { budgetId, kind, projects }: Group): Promise<Result> {
  const differs = (other: readonly string[]): boolean => other.join() !== projects.join();
  return changeOptions(actor, { budgetId, field: 'projects' }, (options) =>
    kind === 'exclusive'
      ? ok({ exclusiveGroups: options.exclusiveGroups.filter(differs) })
      : ok({
          substituteGroups: options.substituteGroups.filter((other) => differs(other.projects)),
        }),
  );
}
