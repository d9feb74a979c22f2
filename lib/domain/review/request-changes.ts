import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { notifyAuthor } from '@/lib/domain/projects/notify-author';
import { withReviewable } from '@/lib/domain/projects/with-project';
import type { Actor } from '@/lib/platform/access/actor';
import { logAction } from '@/lib/platform/log/log-action';

/** Hands a project back to its author, who alone is shown the request. */
export function requestChanges(
  actor: Actor,
  { projectId, request }: { projectId: string; request: string },
): Promise<Result> {
  return withReviewable(actor, projectId, async (tx, project) => {
    if (!project.authorId) return refuse('no-author');
    await tx.project.update({
      where: { id: projectId },
      // What comes back may be another project altogether, so its cost has to be checked again.
      data: {
        status: 'changes_requested',
        statusReason: request,
        cost: null,
        changesRequestedAt: new Date(),
      },
    });
    await logAction(tx, actor, 'project.changes-requested', project.roundId, {
      project: project.publicId,
    });
    await notifyAuthor(tx, project, 'changesRequested', () => ({ request }));
    return ok();
  });
}
