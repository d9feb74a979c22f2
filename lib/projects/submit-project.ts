import { userOf, type Actor } from '@/lib/auth/actor';
import { can } from '@/lib/auth/permissions';
import type { Amount } from '@/lib/counting/election';
import { transaction } from '@/lib/db/transaction';
import type { Project } from '@/lib/models';
import { ok, refuse, refuseField, type Result } from '@/lib/result';
import { lockRound } from '@/lib/rounds/find-round';
import { takesProposals } from '@/lib/rounds/phases';
import { insertProject } from './insert-project';

export interface Proposal {
  readonly budgetId: string;
  readonly name: string;
  readonly description: string;
  readonly proposedCost: Amount;
}

export async function submitProject(actor: Actor, proposal: Proposal): Promise<Result<Project>> {
  if (!can(actor, 'project.propose')) return refuse('forbidden');
  return transaction(async (tx) => {
    const budget = await tx.budget.findUnique({ where: { id: proposal.budgetId } });
    const round = budget && (await lockRound(tx, budget.roundId));
    if (!round) return refuseField('budgetId', 'choose');
    if (!takesProposals(round)) return refuse('proposals-closed');
    const authorId = userOf(actor)?.id;
    return ok(await insertProject(tx, { ...proposal, roundId: round.id, authorId }));
  });
}
