import { ok, refuseField, type Result } from '@/lib/core/basics/result';
import { notifyAuthor } from '@/lib/domain/projects/notify-author';
import { ACTIVE_STATUSES } from '@/lib/domain/projects/resident-rules';
import { withReviewable } from '@/lib/domain/projects/with-project';
import type { Actor } from '@/lib/platform/access/actor';
import type { Project } from '@/lib/platform/db/models';
import { logAction } from '@/lib/platform/log/log-action';

/** Retires a duplicate in favour of another project, which gains its endorsements and is given back. */
export function mergeProject(
  actor: Actor,
  { projectId, intoId }: { projectId: string; intoId: string },
): Promise<Result<Project>> {
  return withReviewable(actor, projectId, async (tx, duplicate) => {
    const kept = await tx.project.findFirst({
      where: { id: intoId, roundId: duplicate.roundId, status: { in: [...ACTIVE_STATUSES] } },
    });
    if (!kept || kept.id === projectId) return refuseField('intoId', 'choose');

    const endorsements = await tx.endorsement.findMany({ where: { projectId } });
    await tx.endorsement.createMany({
      data: endorsements
        .filter(({ userId }) => userId !== kept.authorId)
        .map(({ userId }) => ({ userId, projectId: intoId })),
      skipDuplicates: true,
    });
    await tx.project.updateMany({
      where: { OR: [{ id: projectId }, { mergedIntoId: projectId }] },
      data: { status: 'merged', statusReason: null, mergedIntoId: intoId },
    });
    await logAction(tx, actor, 'project.merged', duplicate.roundId, {
      project: duplicate.publicId,
      into: kept.publicId,
    });
    await notifyAuthor(tx, duplicate, 'projectMerged', () => ({ into: kept.name }));
    return ok(kept);
  });
}
