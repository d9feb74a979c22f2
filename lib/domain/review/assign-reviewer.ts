import { ok, refuseField, type Result } from '@/lib/core/basics/result';
import { withReviewable } from '@/lib/domain/projects/with-project';
import type { Actor } from '@/lib/platform/access/actor';
import { PERMISSIONS } from '@/lib/platform/access/permissions';
import { db } from '@/lib/platform/db/client';
import type { Project, User } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { logAction } from '@/lib/platform/log/log-action';

export const MAY_REVIEW = { roles: { some: { role: { in: [...PERMISSIONS['project.review']] } } } };

export function listReviewers(): Promise<Pick<User, 'id' | 'name' | 'email'>[]> {
  return db().user.findMany({
    where: MAY_REVIEW,
    select: { id: true, name: true, email: true },
    orderBy: { email: 'asc' },
  });
}

export async function assign(
  tx: Transaction,
  actor: Actor,
  project: Project,
  reviewerId: string | undefined,
): Promise<Result> {
  if (reviewerId && (await tx.user.count({ where: { id: reviewerId, ...MAY_REVIEW } })) === 0) {
    return refuseField('reviewerId', 'choose');
  }
  const takenUp = reviewerId && project.status === 'submitted';
  await tx.project.update({
    where: { id: project.id },
    data: { reviewerId: reviewerId ?? null, status: takenUp ? 'under_review' : undefined },
  });
  await logAction(tx, actor, 'project.assigned', project.roundId, { project: project.publicId });
  return ok();
}

/** Without a reviewer, the project goes back to nobody in particular. */
export function assignReviewer(
  actor: Actor,
  { projectId, reviewerId }: { projectId: string; reviewerId?: string },
): Promise<Result> {
  return withReviewable(actor, projectId, (tx, project) => assign(tx, actor, project, reviewerId));
}
