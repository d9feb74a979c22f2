import { isFrozen, takesProposals } from '@/lib/domain/rounds/phases';
import type { Project, ProjectStatus, Round } from '@/lib/platform/db/models';

type RoundState = Pick<Round, 'phase' | 'proposalsCloseAt'>;
type ProjectState = Pick<Project, 'status'>;

/** Public, and still with a chance of reaching the ballot. */
export const ACTIVE_STATUSES: readonly ProjectStatus[] = [
  'submitted',
  'under_review',
  'changes_requested',
  'approved',
];

/** A request for changes can still be answered after the deadline for proposals. */
export function isEditable({ status }: ProjectState, round: RoundState): boolean {
  return status === 'draft'
    ? takesProposals(round)
    : status === 'changes_requested' && !isFrozen(round);
}

/** Until voting opens, its author can withdraw it and others can endorse it. */
export function isPending({ status }: ProjectState, round: RoundState): boolean {
  return ACTIVE_STATUSES.includes(status) && !isFrozen(round);
}
