import { isFrozen } from '@/lib/domain/rounds/phases';
import type { Delivery, Project, ProjectStatus, Round } from '@/lib/platform/db/models';

export type Standing = ProjectStatus | Delivery | 'undecided' | 'not_counted' | 'not_funded';

export interface ProjectInRound {
  project: Pick<Project, 'status' | 'delivery' | 'budgetId'>;
  round: Pick<Round, 'phase' | 'setAsideBudgets'>;
  isOwn?: boolean;
}

/** Where a project stands, from draft to delivery, in the terms that residents see. */
export function standingOf({ project, round, isOwn }: ProjectInRound): Standing {
  const { status, delivery, budgetId } = project;
  if (status === 'approved' && round.phase === 'published') {
    return delivery ?? (round.setAsideBudgets.includes(budgetId) ? 'not_counted' : 'not_funded');
  }
  const isWaiting =
    status === 'submitted' || status === 'under_review' || status === 'changes_requested';
  if (isWaiting && isFrozen(round)) return 'undecided';
  return status === 'changes_requested' && !isOwn ? 'under_review' : status;
}
