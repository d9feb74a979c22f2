import { db } from '@/lib/platform/db/client';

/** By project id. Prisma's own `_count` would add up those of every project, not just of these. */
export async function countEndorsements(projectIds: string[]): Promise<Map<string, number>> {
  const counts = await db().endorsement.groupBy({
    by: ['projectId'],
    where: { projectId: { in: projectIds } },
    _count: true,
  });
  return new Map(counts.map(({ projectId, _count }) => [projectId, _count]));
}
