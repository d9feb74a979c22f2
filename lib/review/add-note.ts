import { userOf, type Actor } from '@/lib/auth/actor';
import type { Amount } from '@/lib/counting/election';
import { logAction } from '@/lib/log/log-action';
import { ok, refuseField, type Result } from '@/lib/result';
import { withProject } from './with-project';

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
