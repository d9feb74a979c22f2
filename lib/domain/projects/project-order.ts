import { isCommittee } from '@/lib/core/election/round-kind';
import { db } from '@/lib/platform/db/client';
import { Prisma } from '@/lib/platform/db/generated/client';
import type { Round } from '@/lib/platform/db/models';

export type ProjectOrder = 'newest' | 'name' | 'cheapest' | 'dearest' | 'votes';

/** The first is the default. */
export function ordersFor(round: Pick<Round, 'phase' | 'kind'>): ProjectOrder[] {
  const byCost: ProjectOrder[] = isCommittee(round) ? [] : ['cheapest', 'dearest'];
  return ['newest', 'name', ...byCost, ...(round.phase === 'published' ? ['votes' as const] : [])];
}

export type Sorting =
  | { readonly order: 'newest' | 'cheapest' | 'dearest' }
  | { readonly order: 'name'; readonly locale: string }
  /** Public ids, with the most votes first. */
  | { readonly order: 'votes'; readonly ranking: readonly string[] };

// As in `shownCost`.
const COST = Prisma.sql`CASE WHEN status = 'approved' THEN cost ELSE coalesce("proposedCost", cost) END`;

/** What to sort the projects by, in ascending order. Ties go to the newest. */
export async function sortKey(sorting: Sorting, where: Prisma.Sql): Promise<Prisma.Sql> {
  switch (sorting.order) {
    case 'newest':
      return Prisma.sql`0`;
    case 'cheapest':
      return COST;
    case 'dearest':
      return Prisma.sql`-${COST}`;
    case 'votes':
      return placeIn(sorting.ranking);
    case 'name': {
      // A database need not have the collations of the city's languages.
      const { compare } = new Intl.Collator(sorting.locale, { numeric: true });
      const rows = await db().$queryRaw<{ publicId: string; name: string }[]>`
        SELECT "publicId", name FROM "Project" WHERE ${where} ORDER BY "publicId"`;
      const named = rows.map(({ publicId, name }) => ({
        publicId,
        name: name.replace(/^[\p{P}\s]+/u, ''),
      }));
      return placeIn(named.sort((a, b) => compare(a.name, b.name)).map(({ publicId }) => publicId));
    }
  }
}

function placeIn(publicIds: readonly string[]): Prisma.Sql {
  const places = JSON.stringify(Object.fromEntries(publicIds.map((id, place) => [id, place])));
  return Prisma.sql`((SELECT ${places}::jsonb) ->> "publicId")::int`;
}
