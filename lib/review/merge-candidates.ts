import { db } from '@/lib/db/client';
import type { Project } from '@/lib/models';
import { IN_THE_RUNNING } from '@/lib/projects/resident-rules';
import { similarProposals } from '@/lib/projects/similar-proposals';
import { matchingQuery } from './review-queue';

const MOST_CANDIDATES = 10;

/** Projects that a duplicate could join: those that match a search, or else those of a like name. */
export async function mergeCandidates(
  { id, roundId, name, publicId }: Project,
  query?: string,
): Promise<Pick<Project, 'id' | 'publicId' | 'name' | 'description' | 'status'>[]> {
  const similar = query ? [] : await similarProposals(roundId, name, publicId);
  return db().project.findMany({
    where: {
      ...(query
        ? matchingQuery(query)
        : { publicId: { in: similar.map((other) => other.publicId) } }),
      roundId,
      id: { not: id },
      status: { in: [...IN_THE_RUNNING] },
    },
    select: { id: true, publicId: true, name: true, description: true, status: true },
    orderBy: { createdAt: 'asc' },
    take: MOST_CANDIDATES,
  });
}
