import type { Actor } from '@/lib/auth/actor';
import { can } from '@/lib/auth/permissions';
import type { Amount } from '@/lib/counting/election';
import { transaction, type Transaction } from '@/lib/db/transaction';
import { logAction } from '@/lib/log/log-action';
import type { Project, ProjectStatus } from '@/lib/models';
import { ok, refuse, type Result } from '@/lib/result';
import { isFrozen } from '@/lib/rounds/phases';
import { lockProject, type LockedProject } from './lock-project';
import { notifyAuthor } from './notify-author';

const NOT_FOR_REVIEW: readonly ProjectStatus[] = ['draft', 'withdrawn', 'merged'];

/** Runs a reviewer's decision. Any decision can be revised until voting opens. */
async function review<T>(
  actor: Actor,
  projectId: string,
  decide: (tx: Transaction, project: LockedProject) => Promise<Result<T>>,
): Promise<Result<T>> {
  if (!can(actor, 'project.review')) return refuse('forbidden');
  return transaction(async (tx) => {
    const project = await lockProject(tx, projectId);
    if (!project) return refuse('not-found');
    if (isFrozen(project.round)) return refuse('round-frozen');
    if (NOT_FOR_REVIEW.includes(project.status)) return refuse('wrong-status');
    return decide(tx, project);
  });
}

/** Puts a project on the ballot at its checked cost. */
export function approveProject(
  actor: Actor,
  { projectId, cost }: { projectId: string; cost: Amount },
): Promise<Result<Project>> {
  return review(actor, projectId, async (tx, project) => {
    const approved = await tx.project.update({
      where: { id: projectId },
      data: { status: 'approved', statusReason: null, cost },
    });
    await logAction(tx, actor, 'project.approved', project.roundId, {
      project: project.publicId,
      cost,
    });
    await notifyAuthor(tx, project, 'projectApproved', (formats) => ({
      cost: formats.money(cost, project.round.currency),
    }));
    return ok(approved);
  });
}

/** The reason is public. */
export function rejectProject(
  actor: Actor,
  { projectId, reason }: { projectId: string; reason: string },
): Promise<Result<Project>> {
  return review(actor, projectId, async (tx, project) => {
    const rejected = await tx.project.update({
      where: { id: projectId },
      data: { status: 'rejected', statusReason: reason },
    });
    await logAction(tx, actor, 'project.rejected', project.roundId, { project: project.publicId });
    await notifyAuthor(tx, project, 'projectRejected', () => ({ reason }));
    return ok(rejected);
  });
}
