import { ok, refuse, refuseField, type Result } from '@/lib/core/basics/result';
import { lockBallotBox } from '@/lib/domain/ballots/lock-ballot-box';
import { lockProject } from '@/lib/domain/projects/lock-project';
import { notifyAuthor } from '@/lib/domain/projects/notify-author';
import { toPublicAmendment } from '@/lib/domain/rounds/list-amendments';
import { manageRound } from '@/lib/domain/rounds/manage-round';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import type { Amendment } from '@/lib/platform/db/models';
import { transaction, type Transaction } from '@/lib/platform/db/transaction';
import { logAction } from '@/lib/platform/log/log-action';

interface Extension {
  readonly roundId: string;
  readonly votingClosesAt: Date;
  readonly reason: string;
}

/** Moves the end of voting later, for a public reason. Possible until the ballots are sealed. */
export function extendDeadline(
  actor: Actor,
  { roundId, votingClosesAt, reason }: Extension,
): Promise<Result> {
  return manageRound(actor, roundId, async (tx, round) => {
    if (round.phase !== 'voting') return refuse('wrong-phase');
    if (!round.votingClosesAt) return refuse('no-deadline');
    if (!reason.trim()) return refuseField('reason', 'required');
    if (!(votingClosesAt > round.votingClosesAt && votingClosesAt > new Date())) {
      return refuseField('votingClosesAt', 'not-later');
    }
    await amend(tx, actor, { roundId, kind: 'deadline_extended', reason, votingClosesAt });
    await tx.round.update({ where: { id: roundId }, data: { votingClosesAt } });
    return ok();
  });
}

/** Takes a project out of the vote, for a public reason. Marks for it count as never made. */
export async function withdrawFromBallot(
  actor: Actor,
  { projectId, reason }: { readonly projectId: string; readonly reason: string },
): Promise<Result> {
  if (!can(actor, 'round.manage')) return refuse('forbidden');
  return transaction(async (tx) => {
    const project = await lockProject(tx, projectId);
    if (!project) return refuse('not-found');
    const { roundId, budgetId, publicId: projectPublicId } = project;
    if (project.round.phase !== 'voting') return refuse('wrong-phase');
    if (project.status !== 'approved') return refuse('wrong-status');
    if (!reason.trim()) return refuseField('reason', 'required');
    if ((await tx.project.count({ where: { budgetId, status: 'approved' } })) === 1) {
      return refuse('last-project');
    }
    await amend(tx, actor, { roundId, kind: 'project_withdrawn', reason, projectPublicId });
    await tx.project.update({
      where: { id: projectId },
      data: { status: 'withdrawn', statusReason: reason },
    });
    await notifyAuthor(tx, project, 'withdrawnFromBallot', () => ({ reason }));
    return ok();
  });
}

type NewAmendment = Pick<Amendment, 'roundId' | 'kind' | 'reason'> & Partial<Amendment>;

async function amend(tx: Transaction, actor: Actor, change: NewAmendment): Promise<void> {
  const { roundId } = change;
  await lockBallotBox(tx, roundId);
  const position = (await tx.amendment.count({ where: { roundId } })) + 1;
  const amendment = await tx.amendment.create({ data: { ...change, position } });
  await logAction(tx, actor, 'round.amended', roundId, toPublicAmendment(amendment));
}
