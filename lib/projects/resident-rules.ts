import type { Project, ProjectStatus, Round } from '@/lib/models';
import { isFrozen, takesProposals } from '@/lib/rounds/phases';

type RoundState = Pick<Round, 'phase' | 'proposalsCloseAt'>;
type ProjectState = Pick<Project, 'status'>;

export const MOST_PICTURES = 4;

/** Public, and still with a chance of reaching the ballot. */
export const IN_THE_RUNNING: readonly ProjectStatus[] = [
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
  return IN_THE_RUNNING.includes(status) && !isFrozen(round);
}
