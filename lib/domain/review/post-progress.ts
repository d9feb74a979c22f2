import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { notifyAuthor } from '@/lib/domain/projects/notify-author';
import { withProject } from '@/lib/domain/projects/with-project';
import { awaitingAddendum } from '@/lib/domain/rounds/list-addenda';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import type { Delivery } from '@/lib/platform/db/models';
import { logAction } from '@/lib/platform/log/log-action';

/** Abandoning a project is an action of its own. */
export const STAGES = ['planned', 'in_progress', 'done'] as const satisfies Delivery[];

interface Progress {
  readonly projectId: string;
  readonly delivery: (typeof STAGES)[number];
  readonly text: string;
}

/** Tells the public, and the author, how a funded project is coming along. */
export function postProgress(actor: Actor, progress: Progress): Promise<Result> {
  const { projectId, delivery, text } = progress;
  return withProject(actor, projectId, async (tx, project) => {
    // Only publishing gives a project a delivery status, so this tells nothing before it.
    if (project.delivery === null) return refuse('not-funded');
    if (project.delivery === 'abandoned') {
      // A slip can be taken back until an addendum gives the money to others.
      if (!can(actor, 'round.manage')) return refuse('forbidden');
      const waiting = await awaitingAddendum(project.roundId, tx);
      if (!waiting.some((one) => one.project === project.publicId)) return refuse('wrong-status');
    }
    await tx.progressUpdate.create({ data: { projectId, delivery, text } });
    await tx.project.update({ where: { id: projectId }, data: { delivery, statusReason: null } });
    await logAction(tx, actor, 'project.progress-posted', project.roundId, {
      project: project.publicId,
      delivery,
    });
    await notifyAuthor(tx, project, 'projectProgress', () => ({ text }));
    return ok();
  });
}
