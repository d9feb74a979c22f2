import { ok, refuse, refuseField, type Result } from '@/lib/core/basics/result';
import type { Identification } from '@/lib/core/election/identification';
import { checkBudget, type NewBudget } from '@/lib/domain/budgets/check-budget';
import { insertBudget } from '@/lib/domain/budgets/store-budget';
import { freeSlug } from '@/lib/domain/rounds/free-slug';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import type { Budget, Round } from '@/lib/platform/db/models';
import { transaction, type Transaction } from '@/lib/platform/db/transaction';
import { logAction } from '@/lib/platform/log/log-action';

export type RoundSettings = Pick<Round, 'name' | 'currency'> &
  Partial<
    Pick<
      Round,
      | 'kind'
      | 'slug'
      | 'description'
      | 'categories'
      | 'endorsementsNeeded'
      | 'proposalsOpenAt'
      | 'proposalsCloseAt'
      | 'votingOpensAt'
      | 'votingClosesAt'
      | 'latePaperDays'
      | 'codeVoting'
      | 'emailVoting'
      | 'oidcVoting'
      | 'districtChoice'
      | 'separateTrackers'
    >
  > & { readonly identification?: Identification };

/** Without a slug, one is made from the name. */
export type NewRound = RoundSettings & { readonly budgets: readonly NewBudget[] };
export type CreatedRound = Round & { readonly budgets: readonly Budget[] };

export const SLUG_TAKEN = refuseField('slug', 'slug-taken');

/** The admin area has a page of its own at this address. */
export const RESERVED_SLUG = 'new';

async function slugFor(tx: Transaction, name: string): Promise<string> {
  const rounds = await tx.round.findMany({ select: { slug: true } });
  return freeSlug(name, 'round', [RESERVED_SLUG, ...rounds.map(({ slug }) => slug)]);
}

export async function insertRound(
  tx: Transaction,
  actor: Actor,
  { budgets: newBudgets, ...settings }: NewRound,
): Promise<CreatedRound> {
  const slug = settings.slug ?? (await slugFor(tx, settings.name));
  const round = await tx.round.create({ data: { ...settings, slug } });
  const budgets = [];
  for (const budget of newBudgets) budgets.push(await insertBudget(tx, round, budget));
  await logAction(tx, actor, 'round.created', round.id, { slug: round.slug });
  return { ...round, budgets };
}

/** Makes a draft, which only staff can see. */
export async function createRound(actor: Actor, input: NewRound): Promise<Result<CreatedRound>> {
  if (!can(actor, 'round.manage')) return refuse('forbidden');
  if (input.slug === RESERVED_SLUG) return SLUG_TAKEN;
  const refused = input.budgets
    .map((budget) => checkBudget({ kind: 'budget', ...input }, budget))
    .find(Boolean);
  if (refused) return refused;
  return transaction(async (tx) => ok(await insertRound(tx, actor, input)), SLUG_TAKEN);
}
