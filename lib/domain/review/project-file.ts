import { WAITING } from '@/lib/domain/projects/with-project';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { db } from '@/lib/platform/db/client';
import type { Prisma } from '@/lib/platform/db/generated/client';
import { PICTURE_VIEWS } from '@/lib/platform/pictures/picture-view';

const PERSON = { select: { name: true, email: true } } as const;
const REFERENCE = { select: { id: true, publicId: true, name: true } } as const;

const IN_THE_FILE = {
  budget: true,
  author: PERSON,
  mergedInto: REFERENCE,
  duplicates: REFERENCE,
  pictures: PICTURE_VIEWS,
  notes: { include: { author: PERSON }, orderBy: { createdAt: 'desc' } },
  updates: { orderBy: { createdAt: 'desc' } },
} as const satisfies Prisma.ProjectInclude;

export type ProjectFile = Prisma.ProjectGetPayload<{ include: typeof IN_THE_FILE }> & {
  readonly endorsements: number;
  /** The public id of another project that waits for a reviewer. */
  readonly nextWaiting?: string;
};

/** All that staff know about a project. */
export async function projectFile(
  actor: Actor,
  roundId: string,
  publicId: string,
): Promise<ProjectFile | undefined> {
  if (!can(actor, 'project.inspect') || publicId.includes('\0')) return undefined;
  const project = await db().project.findFirst({
    where: { roundId, publicId, status: { not: 'draft' } },
    include: IN_THE_FILE,
  });
  if (!project) return undefined;

  const waiting = (createdAt?: { gt: Date }) =>
    db().project.findFirst({
      where: { roundId, createdAt, id: { not: project.id }, status: { in: WAITING } },
      select: { publicId: true },
      orderBy: { createdAt: 'asc' },
    });
  const next = (await waiting({ gt: project.createdAt })) ?? (await waiting());
  const endorsements = await db().endorsement.count({ where: { projectId: project.id } });
  return { ...project, endorsements, nextWaiting: next?.publicId };
}
