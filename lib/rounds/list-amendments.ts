import { db } from '@/lib/db/client';
import type { Transaction } from '@/lib/db/transaction';
import type { Amendment } from '@/lib/models';

export function amendmentsOf(roundId: string, tx: Transaction = db()): Promise<Amendment[]> {
  return tx.amendment.findMany({ where: { roundId }, orderBy: { position: 'asc' } });
}

export type NamedAmendment = Amendment & { readonly projectName?: string };

/** The same, each withdrawal with the name of its project. */
export async function namedAmendments(roundId: string): Promise<NamedAmendment[]> {
  const amendments = await amendmentsOf(roundId);
  const projects = await db().project.findMany({
    where: {
      roundId,
      publicId: { in: amendments.flatMap(({ projectPublicId }) => projectPublicId ?? []) },
    },
    select: { publicId: true, name: true },
  });
  return amendments.map((amendment) => ({
    ...amendment,
    projectName: projects.find(({ publicId }) => publicId === amendment.projectPublicId)?.name,
  }));
}
