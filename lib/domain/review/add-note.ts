import { ok, refuseField, type Result } from '@/lib/core/basics/result';
import type { Amount } from '@/lib/core/counting/election';
import { withProject } from '@/lib/domain/projects/with-project';
import { userOf, type Actor } from '@/lib/platform/access/actor';
import { logAction } from '@/lib/platform/log/log-action';

interface Note {
  readonly projectId: string;
  readonly text: string;
  readonly costEstimate?: Amount;
}

/** A note that only staff see, with or without an estimate of the cost. */
export function addNote(actor: Actor, note: Note): Promise<Result> {
  return withProject(actor, note.projectId, async (tx, project) => {
    if (!note.text && note.costEstimate === undefined) return refuseField('text', 'required');
    await tx.reviewNote.create({ data: { ...note, authorId: userOf(actor)?.id } });
    await logAction(tx, actor, 'project.noted', project.roundId, { project: project.publicId });
    return ok();
  });
}
