import { refuse, type Result } from '@/lib/core/basics/result';
import type { Person } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { transaction, type Transaction } from '@/lib/platform/db/transaction';
import { lockProject, type LockedProject } from './lock-project';
import { isEditable } from './resident-rules';

type Work<T> = (tx: Transaction, project: LockedProject) => Promise<Result<T>>;

/** Runs `work` for the project's author. To anyone else the project does not exist. */
export async function withOwnProject<T>(
  actor: Person,
  projectId: string,
  work: Work<T>,
): Promise<Result<T>> {
  const { user } = actor;
  if (!user || !can(actor, 'project.propose')) return refuse('forbidden');
  return transaction(async (tx) => {
    const project = await lockProject(tx, projectId);
    return project?.authorId === user.id ? work(tx, project) : refuse('not-found');
  });
}

/** The same, for a draft or a proposal that staff have asked to have changed. */
export function editOwnProject<T>(
  actor: Person,
  projectId: string,
  work: Work<T>,
): Promise<Result<T>> {
  return withOwnProject(actor, projectId, async (tx, project) => {
    if (isEditable(project, project.round)) return work(tx, project);
    return refuse(project.status === 'draft' ? 'proposals-closed' : 'wrong-status');
  });
}
