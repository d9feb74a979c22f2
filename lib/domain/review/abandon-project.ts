import { ok, refuse, refuseField, type Result } from '@/lib/core/basics/result';
import { parseFrozenSettings } from '@/lib/core/election/frozen-settings';
import { notifyAuthor } from '@/lib/domain/projects/notify-author';
import { withProject } from '@/lib/domain/projects/with-project';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import type { Project, Round } from '@/lib/platform/db/models';
import { logAction } from '@/lib/platform/log/log-action';

/** Only money can be freed: a seat or an answer cannot be abandoned. */
export function mayBeAbandoned(
  { kind, frozenSettings }: Pick<Round, 'kind' | 'frozenSettings'>,
  { delivery }: Pick<Project, 'delivery'>,
): boolean {
  if (kind !== 'budget' || (delivery !== 'planned' && delivery !== 'in_progress')) return false;
  const { budgets } = parseFrozenSettings(frozenSettings!);
  return budgets.every(({ options }) => options.seats === undefined && !options.decisions);
}

/** Says in public that a winner will not be built. The result stays, and an addendum may follow. */
export async function abandonProject(
  actor: Actor,
  { projectId, reason }: { readonly projectId: string; readonly reason: string },
): Promise<Result> {
  if (!can(actor, 'round.manage')) return refuse('forbidden');
  return withProject(actor, projectId, async (tx, project) => {
    if (project.delivery === null) return refuse('not-funded');
    if (!mayBeAbandoned(project.round, project)) return refuse('wrong-status');
    if (!reason.trim()) return refuseField('reason', 'required');
    const delivery = 'abandoned';
    await tx.progressUpdate.create({ data: { projectId, delivery, text: reason } });
    await tx.project.update({ where: { id: projectId }, data: { delivery, statusReason: reason } });
    await logAction(tx, actor, 'project.abandoned', project.roundId, {
      project: project.publicId,
      reason,
    });
    await notifyAuthor(tx, project, 'projectAbandoned', () => ({ reason }));
    return ok();
  });
}
