import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { reject } from '@/lib/domain/projects/review-project';
import { searchTextOf } from '@/lib/domain/projects/search-text';
import { REVIEWABLE, withProject } from '@/lib/domain/projects/with-project';
import { isFrozen } from '@/lib/domain/rounds/phases';
import type { Actor } from '@/lib/platform/access/actor';
import { logAction } from '@/lib/platform/log/log-action';

/**
 * Erases what an author wrote and showed, for a public reason. Proposals are public from the moment
 * they are sent, so this works in any phase and status, except on what has been on the ballot.
 */
export function takeDownText(
  actor: Actor,
  { projectId, reason }: { projectId: string; reason: string },
): Promise<Result> {
  return withProject(actor, projectId, async (tx, project) => {
    const { roundId, publicId, status } = project;
    const amended = await tx.amendment.count({ where: { roundId, projectPublicId: publicId } });
    if (isFrozen(project.round) && (status === 'approved' || amended > 0)) {
      return refuse('round-frozen');
    }
    if (REVIEWABLE.includes(status)) {
      const rejected = await reject(tx, actor, project, reason);
      if (!rejected.ok) return rejected;
    }

    const words = { name: `#${publicId}`, description: '', place: '' };
    await tx.project.update({
      where: { id: projectId },
      data: {
        ...words,
        searchText: searchTextOf(words),
        latitude: null,
        longitude: null,
        statusReason: reason,
        pictures: { deleteMany: {} },
      },
    });
    await logAction(tx, actor, 'project.taken-down', roundId, { project: publicId });
    return ok();
  });
}
