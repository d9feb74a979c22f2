import { ACTIVE_STATUSES } from '@/lib/domain/projects/resident-rules';
import { similarProposals } from '@/lib/domain/projects/similar-proposals';
import { db } from '@/lib/platform/db/client';
import type { Project } from '@/lib/platform/db/models';
import { matchingQuery } from './review-queue';

const MAX_CANDIDATES = 10;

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
      status: { in: [...ACTIVE_STATUSES] },
    },
    select: { id: true, publicId: true, name: true, description: true, status: true },
    orderBy: { createdAt: 'asc' },
    take: MAX_CANDIDATES,
  });
}
