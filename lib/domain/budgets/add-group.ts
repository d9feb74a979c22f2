import { ok, refuseField, type Result } from '@/lib/core/basics/result';
import type { Actor } from '@/lib/platform/access/actor';
import { areApproved, changeOptions } from './change-options';

export const GROUP_KINDS = ['exclusive', 'substitute'] as const;

export interface Group {
  readonly budgetId: string;
  readonly kind: (typeof GROUP_KINDS)[number];
  /** Public ids. */
  readonly projects: readonly string[];
}

/** Ties approved projects together: at most one wins, or each further one is worth less. */
export function addGroup(
  actor: Actor,
  { budgetId, kind, factors = [], ...group }: Group & { readonly factors?: readonly string[] },
): Promise<Result> {
  const projects = [...new Set(group.projects)].sort();
  return changeOptions(actor, { budgetId, field: 'factors' }, (options, approved) => {
    if (projects.length < 2) return refuseField('projects', 'group-too-small');
    if (!areApproved(projects, approved)) return refuseField('projects', 'choose');
    if (kind === 'exclusive') {
      const others = options.exclusiveGroups.filter((other) => other.join() !== projects.join());
      return ok({ exclusiveGroups: [...others, projects] });
    }
    const grouped = options.substituteGroups.flatMap((other) => other.projects);
    const twice = approved.find(
      ({ publicId: id }) => projects.includes(id) && grouped.includes(id),
    );
    if (twice) return refuseField('projects', 'already-grouped', { project: twice.name });
    return ok({ substituteGroups: [...options.substituteGroups, { projects, factors }] });
  });
}
