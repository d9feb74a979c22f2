import { refuse, type Refused, type Result } from '@/lib/core/basics/result';
import { isFrozen } from '@/lib/domain/rounds/phases';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import type { Project, ProjectStatus, Round } from '@/lib/platform/db/models';
import { transaction, type Transaction } from '@/lib/platform/db/transaction';
import { lockProject, type LockedProject } from './lock-project';

export const WAITING: ProjectStatus[] = ['submitted', 'under_review', 'changes_requested'];
export const REVIEWABLE: ProjectStatus[] = [...WAITING, 'approved', 'rejected'];

type Change<T> = (tx: Transaction, project: LockedProject) => Promise<Result<T>>;

/** Any decision can be revised until voting opens. */
export function whyNotReviewable(
  round: Pick<Round, 'phase'>,
  project: Pick<Project, 'status'>,
): Refused | undefined {
  if (isFrozen(round)) return refuse('round-frozen');
  if (!REVIEWABLE.includes(project.status)) return refuse('wrong-status');
}

/** Runs a reviewer's change in one transaction. A draft is its author's alone. */
export async function withProject<T>(
  actor: Actor,
  projectId: string,
  change: Change<T>,
): Promise<Result<T>> {
  if (!can(actor, 'project.review')) return refuse('forbidden');
  return transaction(async (tx) => {
    const project = await lockProject(tx, projectId);
    return project && project.status !== 'draft' ? change(tx, project) : refuse('not-found');
  });
}

/** The same, for a change that has to come before the vote. */
export function withReviewable<T>(
  actor: Actor,
  projectId: string,
  change: Change<T>,
): Promise<Result<T>> {
  return withProject(
    actor,
    projectId,
    async (tx, project) => whyNotReviewable(project.round, project) ?? change(tx, project),
  );
}
