import { ok, refuse, type Result } from '@/lib/core/basics/result';
import type { Amount } from '@/lib/core/counting/election';
import { Decimal } from '@/lib/core/election/amounts';
import { isCommittee } from '@/lib/core/election/round-kind';
import type { Actor } from '@/lib/platform/access/actor';
import type { Project } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { logAction } from '@/lib/platform/log/log-action';
import type { LockedProject } from './lock-project';
import { notifyAuthor } from './notify-author';
import { withReviewable } from './with-project';

export async function approve(
  tx: Transaction,
  actor: Actor,
  project: LockedProject,
  checkedCost: Amount,
): Promise<Result<Project>> {
  const { id, round, status } = project;
  const cost = isCommittee(round) ? '1' : checkedCost;
  if (status === 'approved' && new Decimal(cost).eq(project.cost!.toFixed())) return ok(project);

  // Projects that staff entered or imported have no author, and need no endorsements.
  if (status !== 'approved' && project.authorId) {
    const has = await tx.endorsement.count({ where: { projectId: id } });
    const needs = round.endorsementsNeeded;
    if (has < needs) return refuse('too-few-endorsements', { project: project.name, has, needs });
  }
  const approved = await tx.project.update({
    where: { id },
    data: { status: 'approved', statusReason: null, cost },
  });
  await logAction(tx, actor, 'project.approved', round.id, { project: project.publicId, cost });
  const template = isCommittee(round) ? 'candidateApproved' : 'projectApproved';
  await notifyAuthor(tx, project, template, (formats) => ({
    cost: formats.money(cost, round.currency),
  }));
  return ok(approved);
}

export async function reject(
  tx: Transaction,
  actor: Actor,
  project: LockedProject,
  reason: string,
): Promise<Result<Project>> {
  if (project.status === 'rejected' && project.statusReason === reason) return ok(project);
  const rejected = await tx.project.update({
    where: { id: project.id },
    data: { status: 'rejected', statusReason: reason },
  });
  await logAction(tx, actor, 'project.rejected', project.roundId, { project: project.publicId });
  await notifyAuthor(tx, project, 'projectRejected', () => ({ reason }));
  return ok(rejected);
}

/** Puts a project on the ballot at its checked cost. */
export function approveProject(
  actor: Actor,
  { projectId, cost }: { projectId: string; cost: Amount },
): Promise<Result<Project>> {
  return withReviewable(actor, projectId, (tx, project) => approve(tx, actor, project, cost));
}

/** The reason is public. */
export function rejectProject(
  actor: Actor,
  { projectId, reason }: { projectId: string; reason: string },
): Promise<Result<Project>> {
  return withReviewable(actor, projectId, (tx, project) => reject(tx, actor, project, reason));
}
