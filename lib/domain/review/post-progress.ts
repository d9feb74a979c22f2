import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { notifyAuthor } from '@/lib/domain/projects/notify-author';
import { withProject } from '@/lib/domain/projects/with-project';
import type { Actor } from '@/lib/platform/access/actor';
import type { Delivery } from '@/lib/platform/db/models';
import { logAction } from '@/lib/platform/log/log-action';

interface Progress {
  readonly projectId: string;
  readonly delivery: Delivery;
  readonly text: string;
}

/** Tells the public, and the author, how a funded project is coming along. */
export function postProgress(actor: Actor, progress: Progress): Promise<Result> {
  const { projectId, delivery, text } = progress;
  return withProject(actor, projectId, async (tx, project) => {
    // Only publishing gives a project a delivery status, so this tells nothing before it.
    if (project.delivery === null) return refuse('not-funded');
    await tx.progressUpdate.create({ data: { projectId, delivery, text } });
    await tx.project.update({ where: { id: projectId }, data: { delivery } });
    await logAction(tx, actor, 'project.progress-posted', project.roundId, {
      project: project.publicId,
      delivery,
    });
    await notifyAuthor(tx, project, 'projectProgress', () => ({ text }));
    return ok();
  });
}
