import { ok, refuse, type Result } from '@/lib/core/basics/result';
import type { Person } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { transaction } from '@/lib/platform/db/transaction';
import { lockProject } from './lock-project';
import { isPending } from './resident-rules';

/** Gives or takes back one person's endorsement. Doing either twice changes nothing. */
export async function endorseProject(
  actor: Person,
  { projectId, endorsed }: { projectId: string; endorsed: boolean },
): Promise<Result> {
  const { user } = actor;
  if (!user || !can(actor, 'project.endorse')) return refuse('forbidden');
  return transaction(async (tx) => {
    const project = await lockProject(tx, projectId);
    if (!project || project.status === 'draft' || project.round.phase === 'draft')
      return refuse('not-found');
    if (!isPending(project, project.round)) return refuse('endorsing-closed');
    if (project.authorId === user.id) return refuse('own-proposal');

    const endorsement = { projectId, userId: user.id };
    if (endorsed) await tx.endorsement.createMany({ data: endorsement, skipDuplicates: true });
    else await tx.endorsement.deleteMany({ where: endorsement });
    return ok();
  });
}
