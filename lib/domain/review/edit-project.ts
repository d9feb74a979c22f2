import { ok, type Result } from '@/lib/core/basics/result';
import { notifyAuthor } from '@/lib/domain/projects/notify-author';
import { withReviewable } from '@/lib/domain/projects/with-project';
import type { Actor } from '@/lib/platform/access/actor';
import type { Project } from '@/lib/platform/db/models';
import { changedNames } from '@/lib/platform/log/changed-names';
import { logAction } from '@/lib/platform/log/log-action';
import { projectColumns, type ProjectDetails } from './project-details';

/** Corrects a project's details or moves it to another budget, and tells its author. */
export function editProject(
  actor: Actor,
  { projectId, ...details }: ProjectDetails & { readonly projectId: string },
): Promise<Result<Project>> {
  return withReviewable<Project>(actor, projectId, async (tx, project) => {
    const columns = await projectColumns(tx, project.round, details, project.categories);
    if (!columns.ok) return columns;
    const changed = changedNames<Project>(project, { ...columns.value, searchText: undefined });
    if (changed.length === 0) return ok(project);

    const edited = await tx.project.update({ where: { id: projectId }, data: columns.value });
    await logAction(tx, actor, 'project.edited', project.roundId, {
      project: project.publicId,
      changed,
    });
    await notifyAuthor(tx, project, 'projectEdited');
    return ok(edited);
  });
}
