import { ok, refuse, refuseField, type Result } from '@/lib/core/basics/result';
import type { Amount } from '@/lib/core/counting/election';
import { Decimal } from '@/lib/core/election/amounts';
import { findPublicRound } from '@/lib/domain/rounds/find-round';
import { lockRound } from '@/lib/domain/rounds/lock-round';
import { takesProposals } from '@/lib/domain/rounds/phases';
import type { Person } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import type { Project, Round } from '@/lib/platform/db/models';
import { withinRateLimit, type RateLimit } from '@/lib/platform/db/rate-limit';
import { transaction } from '@/lib/platform/db/transaction';
import { insertProject } from './insert-project';
import { editOwnProject } from './own-project';
import { searchTextOf } from './search-text';

const NEW_DRAFTS: RateLimit = { name: 'new-draft', hits: 30, seconds: 24 * 3600 };

interface Idea {
  readonly name: string;
  readonly description: string;
  readonly category?: string;
}

interface Estimate {
  readonly budgetId?: string;
  readonly proposedCost?: Amount;
  readonly place: string;
  readonly latitude?: number;
  readonly longitude?: number;
}

const categoriesOf = ({ category }: Idea, round: Round): string[] =>
  round.categories.filter((offered) => offered === category);

export async function startDraft(
  actor: Person,
  slug: string,
  idea: Idea,
): Promise<Result<Project>> {
  const { user } = actor;
  if (!user || !can(actor, 'project.propose')) return refuse('forbidden');
  const found = await findPublicRound(slug);
  if (!found) return refuse('not-found');
  if (!(await withinRateLimit(NEW_DRAFTS, user.id))) return refuse('too-many-attempts');

  return transaction(async (tx) => {
    const round = await lockRound(tx, found.id);
    if (!round || !takesProposals(round)) return refuse('proposals-closed');
    // Holds the draft until its author chooses a budget, in the next step.
    const budget = await tx.budget.findFirst({
      where: { roundId: round.id },
      orderBy: { position: 'asc' },
    });
    if (!budget) return refuse('no-budget');
    const draft = await insertProject(tx, {
      roundId: round.id,
      budgetId: budget.id,
      authorId: user.id,
      status: 'draft',
      name: idea.name,
      description: idea.description,
      categories: categoriesOf(idea, round),
    });
    return ok(draft);
  });
}

export function saveIdea(actor: Person, projectId: string, idea: Idea): Promise<Result<Project>> {
  return editOwnProject(actor, projectId, async (tx, { place, round }) => {
    const { name, description } = idea;
    const data = {
      name,
      description,
      categories: categoriesOf(idea, round),
      searchText: searchTextOf({ name, description, place }),
    };
    return ok(await tx.project.update({ where: { id: projectId }, data }));
  });
}

export function saveEstimate(
  actor: Person,
  projectId: string,
  estimate: Estimate,
): Promise<Result<Project>> {
  return editOwnProject(actor, projectId, async (tx, project) => {
    const { budgetId = project.budgetId, proposedCost, place, latitude, longitude } = estimate;
    const budget = await tx.budget.findFirst({ where: { id: budgetId, roundId: project.roundId } });
    if (!budget) return refuseField('budgetId', 'choose');
    if (proposedCost && new Decimal(proposedCost).isZero())
      return refuseField('proposedCost', 'cost-zero');
    if (proposedCost && budget.amount.lt(proposedCost))
      return refuseField('proposedCost', 'cost-over-budget');

    const pin =
      latitude !== undefined && longitude !== undefined
        ? { latitude, longitude }
        : { latitude: null, longitude: null };
    const searchText = searchTextOf({ ...project, place });
    const data = { budgetId, proposedCost: proposedCost ?? null, place, searchText, ...pin };
    return ok(await tx.project.update({ where: { id: projectId }, data }));
  });
}
