import { ok, refuse, refuseField, type Result } from '@/lib/core/basics/result';
import { approve, reject } from '@/lib/domain/projects/review-project';
import { REVIEWABLE } from '@/lib/domain/projects/with-project';
import { lockRound } from '@/lib/domain/rounds/lock-round';
import { isFrozen } from '@/lib/domain/rounds/phases';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { transaction } from '@/lib/platform/db/transaction';
import { assign } from './assign-reviewer';
import { ESTIMATES, likelyCost } from './likely-cost';

export const BULK_DECISIONS = ['approve', 'reject', 'assign'] as const;

interface BulkReview {
  readonly roundId: string;
  readonly projectIds: readonly string[];
  readonly decision: (typeof BULK_DECISIONS)[number];
  readonly reason?: string;
  readonly reviewerId?: string;
}

/** One decision for several projects, all or nothing. Gives how many there were. */
export async function reviewInBulk(actor: Actor, bulk: BulkReview): Promise<Result<number>> {
  if (!can(actor, 'project.review')) return refuse('forbidden');
  const { roundId, projectIds, decision, reason = '', reviewerId } = bulk;
  if (projectIds.length === 0) return refuse('nothing-selected');
  if (decision === 'reject' && !reason) return refuseField('reason', 'required');

  return transaction(async (tx) => {
    const round = await lockRound(tx, roundId);
    if (!round) return refuse('not-found');
    if (isFrozen(round)) return refuse('round-frozen');
    const projects = await tx.project.findMany({
      where: { roundId, id: { in: [...projectIds] }, status: { in: REVIEWABLE } },
      include: { notes: ESTIMATES },
      orderBy: { createdAt: 'asc' },
    });
    if (projects.length < new Set(projectIds).size) return refuse('conflict');

    for (const found of projects) {
      const project = { ...found, round };
      const cost = likelyCost(found);
      let outcome: Result<unknown>;
      if (decision === 'assign') outcome = await assign(tx, actor, project, reviewerId);
      else if (decision === 'reject') outcome = await reject(tx, actor, project, reason);
      else if (cost === undefined) outcome = refuse('no-cost', { project: project.name });
      else outcome = await approve(tx, actor, project, cost);
      if (!outcome.ok) return outcome;
    }
    return ok(projects.length);
  });
}
