import type { Amount } from '@/lib/core/counting/election';
import { toAmount } from '@/lib/core/election/amounts';
import { fullName } from '@/lib/core/election/questions';
import { joinList } from '@/lib/core/formats/cell-text';
import type { Cell } from '@/lib/core/formats/sheet/sheet';
import { projectPath } from '@/lib/domain/rounds/paths';
import { db } from '@/lib/platform/db/client';
import type { Budget, Project, Round } from '@/lib/platform/db/models';
import { config } from '@/lib/platform/env/config';
import { countEndorsements } from './count-endorsements';
import { ACTIVE_STATUSES } from './resident-rules';
import { standingOf } from './standing';

/** What a proposal's public page says of it. */
export interface PublicProposal {
  readonly id: string;
  readonly name: string;
  readonly status: string;
  readonly budget: string;
  readonly categories: readonly string[];
  readonly proposedCost: Amount | null;
  readonly cost: Amount | null;
  readonly endorsements: number;
  readonly place: string;
  readonly latitude: number | null;
  readonly longitude: number | null;
  readonly description: string;
  readonly reason: string | null;
  readonly url: string;
}

type Source = Omit<Project, 'searchText'> & { readonly budget: Pick<Budget, 'publicId'> };

export function publicProposal(
  round: Round,
  project: Source,
  endorsements: number,
): PublicProposal {
  const { publicId, status, categories, proposedCost, cost, place, latitude, longitude } = project;
  return {
    id: publicId,
    name: fullName(project),
    status: standingOf({ project, round }),
    budget: project.budget.publicId,
    categories,
    proposedCost: proposedCost && toAmount(proposedCost),
    cost: cost && status === 'approved' ? toAmount(cost) : null,
    endorsements,
    place,
    latitude,
    longitude,
    description: project.description,
    reason: status === 'rejected' ? project.statusReason : null,
    url: new URL(projectPath(round.slug, publicId), config().EVENSHARE_URL).href,
  };
}

/** Those that the public list shows, oldest first. */
export async function listPublicProposals(round: Round): Promise<PublicProposal[]> {
  const projects = await db().project.findMany({
    where: { roundId: round.id, status: { in: [...ACTIVE_STATUSES, 'rejected'] } },
    include: { budget: { select: { publicId: true } } },
    omit: { searchText: true },
    orderBy: [{ createdAt: 'asc' }, { publicId: 'asc' }],
  });
  const endorsed = await countEndorsements(projects.map(({ id }) => id));
  return projects.map((project) => publicProposal(round, project, endorsed.get(project.id) ?? 0));
}

// prettier-ignore
export const PROPOSAL_COLUMNS = [
  'id', 'name', 'status', 'budget', 'categories', 'proposedCost', 'cost', 'endorsements', 'place',
  'latitude', 'longitude', 'description', 'reason', 'url',
] as const satisfies readonly (keyof PublicProposal)[];

export function proposalCells(proposal: PublicProposal): Cell[] {
  return PROPOSAL_COLUMNS.map((column) => {
    if (column === 'categories') return joinList(proposal.categories);
    if (column !== 'cost' && column !== 'proposedCost') return proposal[column];
    const amount = proposal[column];
    return amount && { amount };
  });
}
