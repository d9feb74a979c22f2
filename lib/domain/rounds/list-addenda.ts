import type { Addendum, AddendumContent } from '@/lib/core/bundle/addendum';
import { db } from '@/lib/platform/db/client';
import type { Transaction } from '@/lib/platform/db/transaction';

export async function addendaOf(roundId: string, tx: Transaction = db()): Promise<Addendum[]> {
  const rows = await tx.addendum.findMany({ where: { roundId }, orderBy: { number: 'asc' } });
  return rows.map(({ text }) => JSON.parse(text) as Addendum);
}

/** The abandoned winners whose money no addendum has passed on yet. */
export async function awaitingAddendum(
  roundId: string,
  tx: Transaction = db(),
): Promise<AddendumContent['abandoned']> {
  const settled = (await addendaOf(roundId, tx)).flatMap(({ abandoned }) => abandoned);
  const projects = await tx.project.findMany({
    where: {
      roundId,
      delivery: 'abandoned',
      publicId: { notIn: settled.map(({ project }) => project) },
    },
    orderBy: { publicId: 'asc' },
  });
  return projects.map(({ publicId, statusReason }) => ({
    project: publicId,
    reason: statusReason!,
  }));
}
