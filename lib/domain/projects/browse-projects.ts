import type { PictureView } from '@/lib/core/basics/picture-view';
import { searchWords } from '@/lib/core/basics/search';
import { searchPattern } from '@/lib/core/basics/search-pattern';
import type { Amount } from '@/lib/core/counting/election';
import { isFrozen } from '@/lib/domain/rounds/phases';
import { db } from '@/lib/platform/db/client';
import { Prisma } from '@/lib/platform/db/generated/client';
import type { Delivery, Project, Round } from '@/lib/platform/db/models';
import { PICTURE_VIEWS } from '@/lib/platform/pictures/picture-view';
import { countEndorsements } from './count-endorsements';
import { type Sorting, sortKey } from './project-order';
import { ACTIVE_STATUSES } from './resident-rules';
import { shownCost } from './shown-cost';

const PROJECTS_PER_PAGE = 24;
const MAX_PAGES = 1_000_000;

const SELECTIONS = {
  proposed: Prisma.sql`status = ANY(${ACTIVE_STATUSES}::"ProjectStatus"[])`,
  approved: Prisma.sql`status = 'approved'`,
  funded: Prisma.sql`delivery IS NOT NULL`,
  rejected: Prisma.sql`status = 'rejected'`,
};

type Selection = keyof typeof SELECTIONS;

/** Which sets of projects make sense at this point of a round; the first is the default. */
export function selectionsFor(round: Pick<Round, 'phase'>): Selection[] {
  if (!isFrozen(round)) return ['proposed', 'approved', 'rejected'];
  return round.phase === 'published'
    ? ['approved', 'funded', 'rejected']
    : ['approved', 'rejected'];
}

/** The id of a round, or of several. */
export type Rounds = string | readonly string[];

export interface BrowseFilter {
  readonly selection: Selection;
  readonly words?: string;
  readonly category?: string;
  /** A budget's row id. */
  readonly budgetId?: string;
  readonly delivery?: Delivery;
}

export interface ProjectTeaser extends Pick<
  Project,
  'publicId' | 'name' | 'description' | 'categories' | 'place' | 'status' | 'delivery' | 'budgetId'
> {
  readonly roundId: string;
  readonly cost?: Amount;
  readonly picture?: PictureView;
  readonly endorsements: number;
}

const hasNumber = (word: string): Prisma.Sql =>
  Prisma.sql`"publicId" ~ ${`^${searchPattern(word)}$`}`;

export function projectsMatching(
  rounds: Rounds,
  { selection, words = '', category, budgetId, delivery }: BrowseFilter,
): Prisma.Sql {
  const wanted = searchWords(words);
  const conditions = [
    Prisma.sql`"roundId" = ANY(${[rounds].flat()}::uuid[])`,
    SELECTIONS[selection],
    ...(budgetId ? [Prisma.sql`"budgetId" = ${budgetId}::uuid`] : []),
    ...(delivery ? [Prisma.sql`delivery::text = ${delivery}`] : []),
    ...(category ? [Prisma.sql`${category} = ANY(categories)`] : []),
    ...wanted.map((word) => Prisma.sql`(strpos("searchText", ${word}) > 0 OR ${hasNumber(word)})`),
  ];
  return Prisma.join(conditions, ' AND ');
}

/** Counts and pages in one pass, because a search has to read every project's text. */
async function findPage(
  rounds: Rounds,
  filter: BrowseFilter,
  sorting: Sorting,
  page: number,
): Promise<{ total: number; ids: string[] }> {
  const where = projectsMatching(rounds, filter);
  const words = searchWords(filter.words ?? '');
  const isAskedFor = words.length === 1 ? hasNumber(words[0]) : Prisma.sql`false`;
  const key = await sortKey(sorting, where);
  const [found] = await db().$queryRaw<{ total: number; ids: string[] }[]>`
    WITH found AS MATERIALIZED (
        SELECT id, "createdAt", "publicId", ${isAskedFor} AS first, ${key} AS key
        FROM "Project" WHERE ${where}
      ),
      counted AS (SELECT count(*)::int AS total FROM found)
    SELECT total, ARRAY(
      SELECT id::text FROM found ORDER BY first DESC, key, "createdAt" DESC, "publicId" DESC
      LIMIT ${PROJECTS_PER_PAGE}::int
      OFFSET least(${page - 1}::int, greatest(total - 1, 0) / ${PROJECTS_PER_PAGE}::int) * ${PROJECTS_PER_PAGE}::int
    ) AS ids
    FROM counted`;
  return found;
}

export interface ProjectPage {
  readonly projects: readonly ProjectTeaser[];
  readonly total: number;
  readonly page: number;
  readonly pages: number;
}

/** A project whose number is asked for comes first. A page past the end gives the last one. */
export async function browseProjects(
  rounds: Rounds,
  filter: BrowseFilter,
  wanted = 1,
  sorting: Sorting = { order: 'newest' },
): Promise<ProjectPage> {
  const asked = Math.min(Math.max(1, Math.trunc(wanted) || 1), MAX_PAGES);
  const { total, ids } = await findPage(rounds, filter, sorting, asked);
  const pages = Math.max(1, Math.ceil(total / PROJECTS_PER_PAGE));
  const rows = await db().project.findMany({
    where: { id: { in: ids } },
    include: { pictures: PICTURE_VIEWS },
    omit: { searchText: true },
  });
  rows.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
  const endorsed = await countEndorsements(ids);
  const projects = rows.map((row) => {
    const { publicId, name, description, categories, place, status, delivery, budgetId } = row;
    return {
      ...{ publicId, name, description, categories, place, status, delivery, budgetId },
      roundId: row.roundId,
      cost: shownCost(row),
      picture: row.pictures.at(0),
      endorsements: endorsed.get(row.id) ?? 0,
    };
  });
  return { projects, total, page: Math.min(asked, pages), pages };
}
