import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { toAmount } from '@/lib/core/election/amounts';
import type { Cell } from '@/lib/core/formats/sheet/sheet';
import { countEndorsements } from '@/lib/domain/projects/count-endorsements';
import {
  PROPOSAL_COLUMNS,
  proposalCells,
  publicProposal,
} from '@/lib/domain/projects/public-proposals';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { db } from '@/lib/platform/db/client';
import type { Round } from '@/lib/platform/db/models';
import { inQueue, type QueueFilter } from './review-queue';

const PERSON = { select: { name: true, email: true } } as const;
const STAFF_COLUMNS = ['createdAt', 'author', 'authorEmail', 'reviewer', 'mergedInto'];

/** The review queue as rows under a header, with what only staff see. */
export async function exportProposals(
  actor: Actor,
  round: Round,
  filter: QueueFilter,
): Promise<Result<Cell[][]>> {
  if (!can(actor, 'project.inspect')) return refuse('forbidden');
  const projects = await db().project.findMany({
    where: inQueue(actor, round.id, filter),
    include: {
      budget: { select: { publicId: true, name: true } },
      author: PERSON,
      reviewer: PERSON,
      mergedInto: { select: { publicId: true } },
    },
    omit: { searchText: true },
    orderBy: [{ createdAt: 'asc' }, { publicId: 'asc' }],
  });
  const endorsed = await countEndorsements(projects.map(({ id }) => id));
  const rows = projects.map((project) => {
    const { status, cost, author, reviewer } = project;
    const shown = publicProposal(round, project, endorsed.get(project.id) ?? 0);
    return [
      ...proposalCells({
        ...shown,
        status: status === 'approved' ? shown.status : status,
        budget: project.budget.name,
        cost: cost && toAmount(cost),
        reason: project.statusReason,
      }),
      project.createdAt.toISOString(),
      author?.name,
      author?.email,
      reviewer?.name || reviewer?.email,
      project.mergedInto?.publicId,
    ];
  });
  return ok([[...PROPOSAL_COLUMNS, ...STAFF_COLUMNS], ...rows]);
}
