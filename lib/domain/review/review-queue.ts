import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { searchWords } from '@/lib/core/basics/search';
import type { Amount } from '@/lib/core/counting/election';
import { countEndorsements } from '@/lib/domain/projects/count-endorsements';
import { WAITING } from '@/lib/domain/projects/with-project';
import { userOf, type Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { db } from '@/lib/platform/db/client';
import type { Prisma } from '@/lib/platform/db/generated/client';
import type { Project } from '@/lib/platform/db/models';
import { isRecordId } from '@/lib/platform/input/fields';
import { ESTIMATES, likelyCost } from './likely-cost';

const PROJECTS_PER_PAGE = 25;

export const QUEUE_STATUSES = [
  'waiting',
  'submitted',
  'under_review',
  'changes_requested',
  'approved',
  'rejected',
  'withdrawn',
  'merged',
  'funded',
] as const;

/** As they stand in the address. An empty or unknown value filters nothing. */
export interface QueueFilter {
  readonly q?: string;
  readonly status?: string;
  /** A budget's row id. */
  readonly budget?: string;
  readonly category?: string;
  /** A user's id, `me` or `nobody`. */
  readonly reviewer?: string;
}

export interface QueueRow extends Pick<
  Project,
  'id' | 'publicId' | 'name' | 'status' | 'delivery'
> {
  readonly budgetId: string;
  readonly reviewerId: string | null;
  readonly cost?: Amount;
  readonly endorsements: number;
}

const idOrNothing = (value?: string): string | undefined => (isRecordId(value) ? value : undefined);

function withStatus(wanted?: string): Prisma.ProjectWhereInput {
  const status = QUEUE_STATUSES.find((known) => known === wanted);
  if (status === 'funded') return { delivery: { not: null } };
  return { status: status === 'waiting' ? { in: WAITING } : (status ?? { not: 'draft' }) };
}

/** Every word somewhere in the project's text, or else its number. */
export function matchingQuery(query: string): Prisma.ProjectWhereInput {
  const words = searchWords(query);
  if (words.length === 0) return {};
  const byNumber = {
    publicId: {
      in: [query.trim().replace(/^#/, ''), words.join(' ')],
      mode: 'insensitive' as const,
    },
  };
  if (query.startsWith('#')) return byNumber;
  // Prisma hands these to LIKE as they are.
  const literal = words.map((word) => word.replace(/[\\%_]/g, '\\$&'));
  return { OR: [byNumber, { AND: literal.map((contains) => ({ searchText: { contains } })) }] };
}

export function inQueue(
  actor: Actor,
  roundId: string,
  { q = '', status, budget, category, reviewer }: QueueFilter,
): Prisma.ProjectWhereInput {
  return {
    ...matchingQuery(q),
    ...withStatus(status),
    roundId,
    budgetId: idOrNothing(budget),
    categories: category ? { has: category } : undefined,
    reviewerId:
      reviewer === 'nobody' ? null : idOrNothing(reviewer === 'me' ? userOf(actor)?.id : reviewer),
  };
}

/** One page of a round's projects for staff, the longest waiting first. */
export async function reviewQueue(
  actor: Actor,
  roundId: string,
  filter: QueueFilter,
  page = 1,
): Promise<Result<{ rows: QueueRow[]; total: number; pages: number }>> {
  if (!can(actor, 'project.inspect')) return refuse('forbidden');
  const where = inQueue(actor, roundId, filter);
  const [total, projects] = await Promise.all([
    db().project.count({ where }),
    db().project.findMany({
      where,
      omit: { description: true, searchText: true },
      include: { notes: ESTIMATES },
      orderBy: [{ createdAt: 'asc' }, { publicId: 'asc' }],
      skip: (page - 1) * PROJECTS_PER_PAGE,
      take: PROJECTS_PER_PAGE,
    }),
  ]);
  const endorsed = await countEndorsements(projects.map(({ id }) => id));
  const rows = projects.map((project) => ({
    ...project,
    cost: likelyCost(project),
    endorsements: endorsed.get(project.id) ?? 0,
  }));
  return ok({ rows, total, pages: Math.ceil(total / PROJECTS_PER_PAGE) });
}
