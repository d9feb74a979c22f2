import { ok, refuse, type Result } from '@/lib/core/basics/result';
import type { Person } from '@/lib/platform/access/actor';
import type { Project } from '@/lib/platform/db/models';
import { editOwnProject } from './own-project';

function isComplete({
  description,
  proposedCost,
}: Pick<Project, 'description' | 'proposedCost'>): boolean {
  return description !== '' && proposedCost !== null;
}

/** Hands a draft to staff, or hands back a changed proposal with the author's reply. */
export function sendProposal(
  actor: Person,
  { projectId, reply }: { projectId: string; reply?: string },
): Promise<Result<Project>> {
  return editOwnProject(actor, projectId, async (tx, project) => {
    if (!isComplete(project)) return refuse('proposal-incomplete');
    if (reply)
      await tx.reviewNote.create({ data: { projectId, authorId: project.authorId, text: reply } });
    const sent = await tx.project.update({
      where: { id: projectId },
      data: {
        status: project.reviewerId ? 'under_review' : 'submitted',
        statusReason: null,
        // Lists order proposals by when they were sent, not by when the draft was begun.
        createdAt: project.status === 'draft' ? new Date() : undefined,
      },
    });
    return ok(sent);
  });
}
