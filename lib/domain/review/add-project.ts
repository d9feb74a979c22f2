import { ok, refuse, type Result } from '@/lib/core/basics/result';
import type { Amount } from '@/lib/core/counting/election';
import { asksQuestions } from '@/lib/core/election/round-kind';
import { insertProject } from '@/lib/domain/projects/insert-project';
import { approve } from '@/lib/domain/projects/review-project';
import { lockRound } from '@/lib/domain/rounds/lock-round';
import { isFrozen } from '@/lib/domain/rounds/phases';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import type { Project } from '@/lib/platform/db/models';
import { transaction } from '@/lib/platform/db/transaction';
import { logAction } from '@/lib/platform/log/log-action';
import { projectColumns, type ProjectDetails } from './project-details';

type StaffProject = ProjectDetails & {
  readonly roundId: string;
  readonly cost: Amount;
  /** Puts it on the ballot at once; otherwise it joins the queue. */
  readonly approved: boolean;
};

/** A project that came on paper or from the city itself, and so has no author here. */
export async function addProject(actor: Actor, input: StaffProject): Promise<Result<Project>> {
  if (!can(actor, 'project.review')) return refuse('forbidden');
  const { roundId, cost } = input;
  return transaction(async (tx) => {
    const round = await lockRound(tx, roundId);
    if (!round) return refuse('not-found');
    if (isFrozen(round)) return refuse('round-frozen');
    if (asksQuestions(round)) return refuse('not-for-this-round');
    const columns = await projectColumns(tx, round, input);
    if (!columns.ok) return columns;
    const project = await insertProject(tx, { ...columns.value, roundId, cost });
    await logAction(tx, actor, 'project.added', roundId, { project: project.publicId });
    return input.approved ? approve(tx, actor, { ...project, round }, cost) : ok(project);
  });
}
