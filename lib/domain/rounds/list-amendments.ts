import type { PublicAmendment } from '@/lib/core/bundle/manifest';
import { fullName } from '@/lib/core/election/questions';
import { db } from '@/lib/platform/db/client';
import type { Amendment } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';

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
    select: { publicId: true, name: true, question: true },
  });
  return amendments.map((amendment) => ({
    ...amendment,
    projectName: projects
      .filter(({ publicId }) => publicId === amendment.projectPublicId)
      .map(fullName)
      .at(0),
  }));
}

export function toPublicAmendment(amendment: Amendment): PublicAmendment {
  const common = { at: amendment.at.toISOString(), reason: amendment.reason };
  return amendment.votingClosesAt
    ? {
        kind: 'deadline-extended',
        votingClosesAt: amendment.votingClosesAt.toISOString(),
        ...common,
      }
    : { kind: 'project-withdrawn', project: amendment.projectPublicId!, ...common };
}
