import type { PictureView } from '@/lib/core/basics/picture-view';
import type { Person } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import type { ProgressUpdate, Project, Round } from '@/lib/platform/db/models';
import { PICTURE_VIEWS } from '@/lib/platform/pictures/picture-view';

export interface ProjectView extends Omit<Project, 'authorId' | 'reviewerId'> {
  readonly pictures: readonly PictureView[];
  readonly updates: readonly ProgressUpdate[];
  readonly mergedInto: Pick<Project, 'publicId' | 'name'> | null;
  readonly endorsements: number;
  readonly isOwn: boolean;
  readonly isEndorsed: boolean;
}

/** A project as this person may see it: drafts and requests for changes are for the author alone. */
export async function viewProject(
  { user }: Person,
  roundId: string,
  publicId: string,
): Promise<ProjectView | null> {
  if (publicId.includes('\0')) return null;
  const found = await db().project.findUnique({
    where: { roundId_publicId: { roundId, publicId } },
    include: {
      pictures: PICTURE_VIEWS,
      updates: { orderBy: { createdAt: 'desc' } },
      mergedInto: { select: { publicId: true, name: true } },
    },
  });
  if (!found) return null;
  const { authorId, reviewerId, ...project } = found;
  const isOwn = authorId === user?.id;
  if (project.status === 'draft' && !isOwn) return null;

  const where = { projectId: project.id };
  return {
    ...project,
    statusReason: project.status === 'changes_requested' && !isOwn ? null : project.statusReason,
    endorsements: await db().endorsement.count({ where }),
    isEndorsed: user
      ? (await db().endorsement.count({ where: { ...where, userId: user.id } })) > 0
      : false,
    isOwn,
  };
}

export interface ProjectLine extends Pick<
  Project,
  'id' | 'publicId' | 'name' | 'status' | 'delivery' | 'budgetId'
> {
  readonly round: Pick<Round, 'slug' | 'name' | 'phase' | 'proposalsCloseAt' | 'setAsideBudgets'>;
}

const LINES = {
  select: {
    id: true,
    publicId: true,
    name: true,
    status: true,
    delivery: true,
    budgetId: true,
    round: {
      select: {
        slug: true,
        name: true,
        phase: true,
        proposalsCloseAt: true,
        setAsideBudgets: true,
      },
    },
  },
  orderBy: { createdAt: 'desc' },
} as const;

export function proposalsBy(authorId: string): Promise<ProjectLine[]> {
  return db().project.findMany({ where: { authorId }, ...LINES });
}

export function projectsEndorsedBy(userId: string): Promise<ProjectLine[]> {
  return db().project.findMany({ where: { endorsements: { some: { userId } } }, ...LINES });
}
