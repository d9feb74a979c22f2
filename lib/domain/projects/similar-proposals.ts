import { searchKey } from '@/lib/core/basics/search';
import { db } from '@/lib/platform/db/client';
import { ACTIVE_STATUSES } from './resident-rules';

export interface SimilarProposal {
  readonly publicId: string;
  readonly name: string;
}

const CANDIDATES = 200;
const SHOWN = 4;
const MIN_SIMILARITY = 0.34;

/** The beginnings of a title's longer words: a stemmer crude enough to suit any language. */
function stemsOf(title: string): string[] {
  const words =
    searchKey(title.replace(/[-–]|(?<=(^|\s)\p{L})['’]/gu, ' ')).match(/[\p{L}\p{N}]{4,}/gu) ?? [];
  return [...new Set(words.map((word) => word.slice(0, 5)))].slice(0, 12);
}

/** Dice's coefficient, where "tree" also matches "trees". */
function likeness(first: readonly string[], second: readonly string[]): number {
  const shared = first.filter((a) => second.some((b) => a.startsWith(b) || b.startsWith(a)));
  return (2 * shared.length) / (first.length + second.length);
}

/** Public proposals whose titles are most like `title`. */
export async function similarProposals(
  roundId: string,
  title: string,
  except?: string,
): Promise<SimilarProposal[]> {
  const stems = stemsOf(title);
  if (stems.length === 0) return [];
  const beginnings = stems.map((stem) => stem.slice(0, 4));
  const candidates = await db().$queryRaw<SimilarProposal[]>`
    SELECT "publicId", name
    FROM "Project", split_part("searchText", E'\n', 1) AS title
    WHERE "roundId" = ${roundId}::uuid AND status::text = ANY(${ACTIVE_STATUSES})
      AND "publicId" <> ${except ?? ''} AND title ~ ${beginnings.join('|')}
    ORDER BY (SELECT count(*) FROM unnest(${beginnings}::text[]) stem WHERE strpos(title, stem) > 0) DESC, length(title)
    LIMIT ${CANDIDATES}`;
  return candidates
    .map((proposal) => ({ proposal, score: likeness(stems, stemsOf(proposal.name)) }))
    .filter(({ score }) => score >= MIN_SIMILARITY)
    .sort((a, b) => b.score - a.score)
    .slice(0, SHOWN)
    .map(({ proposal }) => proposal);
}
