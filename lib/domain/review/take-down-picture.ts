import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { withProject } from '@/lib/domain/projects/with-project';
import type { Actor } from '@/lib/platform/access/actor';
import { logAction } from '@/lib/platform/log/log-action';

/** Works in any phase: a picture that shows a person, or is somebody else's, cannot wait. */
export function takeDownPicture(
  actor: Actor,
  { projectId, pictureId }: { projectId: string; pictureId: string },
): Promise<Result> {
  return withProject(actor, projectId, async (tx, { roundId, publicId }) => {
    const { count } = await tx.picture.deleteMany({ where: { id: pictureId, projectId } });
    if (count === 0) return refuse('not-found');
    await logAction(tx, actor, 'project.picture-removed', roundId, { project: publicId });
    return ok();
  });
}
