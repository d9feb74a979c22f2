import { lockRound } from '@/lib/domain/rounds/lock-round';
import type { Project, Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';

export type LockedProject = Project & { readonly round: Round };

/** Locks the project's round, so that voting cannot open in the middle of a change. */
export async function lockProject(tx: Transaction, id: string): Promise<LockedProject | null> {
  const found = await tx.project.findUnique({ where: { id }, select: { roundId: true } });
  const round = found && (await lockRound(tx, found.roundId));
  const project = round && (await tx.project.findUnique({ where: { id } }));
  return project && { ...project, round };
}
