import { toAmount } from '@/lib/amounts';
import type { Amount } from '@/lib/counting/election';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import type { Project, Round } from '@/lib/models';
import { PICTURE_VIEWS, type PictureView } from '@/lib/pictures/picture-view';
import { isFrozen } from '@/lib/rounds/phases';
import { foldText } from '@/lib/text';
import { IN_THE_RUNNING } from './resident-rules';

export const PAGE_SIZE = 24;
export const MOST_PINS = 500;

const SELECTIONS = {
  proposed: { status: { in: [...IN_THE_RUNNING] } },
  approved: { status: 'approved' },
  funded: { delivery: { not: null } },
  rejected: { status: 'rejected' },
} satisfies Record<string, Prisma.ProjectWhereInput>;

export type Selection = keyof typeof SELECTIONS;

/** Which sets of projects make sense at this point of a round; the first is the default. */
export function selectionsFor(round: Pick<Round, 'phase'>): Selection[] {
  if (!isFrozen(round)) return ['proposed', 'approved', 'rejected'];
  return round.phase === 'published'
    ? ['approved', 'funded', 'rejected']
    : ['approved', 'rejected'];
}

export interface BrowseFilter {
  readonly selection: Selection;
  readonly words?: string;
  readonly category?: string;
  /** A budget's row id. */
  readonly budgetId?: string;
}

export interface ProjectTeaser extends Pick<
  Project,
  'publicId' | 'name' | 'description' | 'categories' | 'place' | 'status' | 'delivery' | 'budgetId'
> {
  readonly cost?: Amount;
  readonly picture?: PictureView;
  readonly endorsements: number;
}

/** The checked cost once it is approved, and until then the author's estimate. */
export function shownCost({
  status,
  cost,
  proposedCost,
}: Pick<Project, 'status' | 'cost' | 'proposedCost'>): Amount | undefined {
  const shown = status === 'approved' ? cost : (proposedCost ?? cost);
  return shown ? toAmount(shown) : undefined;
}

function matching(
  roundId: string,
  { selection, words = '', category, budgetId }: BrowseFilter,
): Prisma.ProjectWhereInput {
  const patterns = foldText(words).split(/\s+/).filter(Boolean).slice(0, 8);
  return {
    roundId,
    budgetId,
    ...SELECTIONS[selection],
    categories: category ? { has: category } : undefined,
    // Prisma passes LIKE's wildcards through.
    AND: patterns.map((word) => ({ searchText: { contains: word.replace(/[\\%_]/g, '\\$&') } })),
  };
}

export interface ProjectPage {
  readonly projects: readonly ProjectTeaser[];
  readonly total: number;
  readonly page: number;
  readonly pages: number;
}

/** Newest first. A page past the end gives the last one. */
export async function browseProjects(
  roundId: string,
  filter: BrowseFilter,
  wanted = 1,
): Promise<ProjectPage> {
  const where = matching(roundId, filter);
  const total = await db().project.count({ where });
  const pages = Math.max(1, Math.ceil(total / PAGE_SIZE));
  const page = Math.min(Math.max(1, Math.trunc(wanted) || 1), pages);
  const rows = await db().project.findMany({
    where,
    include: { pictures: PICTURE_VIEWS },
    omit: { searchText: true },
    orderBy: [{ createdAt: 'desc' }, { publicId: 'desc' }],
    skip: (page - 1) * PAGE_SIZE,
    take: PAGE_SIZE,
  });
  const endorsed = await db().endorsement.groupBy({
    by: ['projectId'],
    where: { projectId: { in: rows.map(({ id }) => id) } },
    _count: true,
  });
  const projects = rows.map((row) => {
    const { publicId, name, description, categories, place, status, delivery, budgetId } = row;
    return {
      ...{ publicId, name, description, categories, place, status, delivery, budgetId },
      cost: shownCost(row),
      picture: row.pictures.at(0),
      endorsements: endorsed.find(({ projectId }) => projectId === row.id)?._count ?? 0,
    };
  });
  return { projects, total, page, pages };
}

export interface ProjectPin extends Pick<Project, 'publicId' | 'name'> {
  readonly cost?: Amount;
  readonly latitude: number;
  readonly longitude: number;
}

export async function projectPins(
  roundId: string,
  filter: BrowseFilter,
  most = MOST_PINS,
): Promise<ProjectPin[]> {
  const rows = await db().project.findMany({
    where: { ...matching(roundId, filter), latitude: { not: null }, longitude: { not: null } },
    select: {
      publicId: true,
      name: true,
      latitude: true,
      longitude: true,
      status: true,
      cost: true,
      proposedCost: true,
    },
    orderBy: { createdAt: 'desc' },
    take: most,
  });
  return rows.map((row) => ({
    publicId: row.publicId,
    name: row.name,
    cost: shownCost(row),
    latitude: row.latitude!,
    longitude: row.longitude!,
  }));
}

/** Where a map for placing a new pin starts: at the latest project that has one, from any round. */
export async function latestPin(): Promise<{ latitude: number; longitude: number } | null> {
  const found = await db().project.findFirst({
    where: {
      status: { in: [...IN_THE_RUNNING] },
      latitude: { not: null },
      longitude: { not: null },
    },
    select: { latitude: true, longitude: true },
    orderBy: { createdAt: 'desc' },
  });
  return found && { latitude: found.latitude!, longitude: found.longitude! };
}
