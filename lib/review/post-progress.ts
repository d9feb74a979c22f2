import type { Actor } from '@/lib/auth/actor';
import { logAction } from '@/lib/log/log-action';
import type { Delivery } from '@/lib/models';
import { notifyAuthor } from '@/lib/projects/notify-author';
import { ok, refuse, type Result } from '@/lib/result';
import { withProject } from './with-project';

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
