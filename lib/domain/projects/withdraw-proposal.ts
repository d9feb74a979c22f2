import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { isFrozen } from '@/lib/domain/rounds/phases';
import type { Person } from '@/lib/platform/access/actor';
import { withOwnProject } from './own-project';
import { isPending } from './resident-rules';

/** A draft is deleted. A proposal that was public keeps its page, which says that it is withdrawn. */
export function withdrawProposal(
  actor: Person,
  projectId: string,
): Promise<Result<'deleted' | 'withdrawn'>> {
  return withOwnProject(actor, projectId, async (tx, project) => {
    const where = { id: projectId };
    if (project.status === 'draft') {
      await tx.project.delete({ where });
      return ok('deleted');
    }
    if (!isPending(project, project.round))
      return refuse(isFrozen(project.round) ? 'round-frozen' : 'wrong-status');
    await tx.project.update({ where, data: { status: 'withdrawn', statusReason: null } });
    return ok('withdrawn');
  });
}
