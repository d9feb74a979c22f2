import * as z from 'zod';
import { ok, refuseField, type Result } from '@/lib/core/basics/result';
import { searchTextOf } from '@/lib/domain/projects/search-text';
import type { Project, Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { degrees, list, requiredText, text } from '@/lib/platform/input/fields';

// Roomier than the residents' form, as imported projects have to pass through it too.
export const projectDetails = z.object({
  name: requiredText(500).transform((name) => name.replace(/\s+/g, ' ')),
  description: text(20_000),
  budgetId: z.uuid('choose'),
  categories: list(text(2000)),
  place: text(500),
  latitude: degrees(90),
  longitude: degrees(180),
});

export type ProjectDetails = Pick<Project, 'name' | 'budgetId'> &
  Partial<z.infer<typeof projectDetails>>;

type Columns = Pick<Project, keyof ProjectDetails | 'searchText'>;

/** `kept` are categories that the project has already, which the round may no longer offer. */
export async function projectColumns(
  tx: Transaction,
  round: Round,
  details: ProjectDetails,
  kept: readonly string[] = [],
): Promise<Result<Columns>> {
  const { name, budgetId, description = '', place = '', categories = [] } = details;
  if ((await tx.budget.count({ where: { id: budgetId, roundId: round.id } })) === 0) {
    return refuseField('budgetId', 'choose');
  }
  const offered = [...new Set([...kept, ...round.categories])];
  if (categories.some((category) => !offered.includes(category))) {
    return refuseField('categories', 'choose');
  }
  const pinned = details.latitude !== undefined && details.longitude !== undefined;
  return ok({
    ...{ name, budgetId, description, place },
    categories: offered.filter((category) => categories.includes(category)),
    latitude: pinned ? details.latitude! : null,
    longitude: pinned ? details.longitude! : null,
    searchText: searchTextOf({ name, description, place }),
  });
}
