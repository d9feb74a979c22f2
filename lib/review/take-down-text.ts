import type { Actor } from '@/lib/auth/actor';
import { logAction } from '@/lib/log/log-action';
import { reject } from '@/lib/projects/review-project';
import { searchTextOf } from '@/lib/projects/search-text';
import { ok, refuse, type Result } from '@/lib/result';
import { isFrozen } from '@/lib/rounds/phases';
import { REVIEWABLE, withProject } from './with-project';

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
    if (REVIEWABLE.includes(status)) await reject(tx, actor, project, reason);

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
