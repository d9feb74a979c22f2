import type { Actor } from '@/lib/auth/actor';
import { can } from '@/lib/auth/permissions';
import type { BallotLimits } from '@/lib/ballots/limits';
import type { Amount, BallotType } from '@/lib/counting/election';
import type { CountOptions } from '@/lib/counting/options';
import type { Prisma } from '@/lib/db/generated/client';
import { transaction, type Transaction } from '@/lib/db/transaction';
import { logAction } from '@/lib/log/log-action';
import type { Budget, Round } from '@/lib/models';
import { ok, refuse, refuseField, type Result } from '@/lib/result';
import { slugify } from '@/lib/text';

export interface NewBudget {
  readonly name: string;
  /** A district's name; absent for a citywide budget. */
  readonly district?: string;
  readonly amount: Amount;
  readonly ballotType: BallotType;
  readonly limits?: BallotLimits;
  readonly options?: Partial<CountOptions>;
}

export type RoundSettings = Pick<Round, 'slug' | 'name' | 'currency'> &
  Partial<
    Pick<
      Round,
      | 'description'
      | 'categories'
      | 'endorsementsNeeded'
      | 'proposalsOpenAt'
      | 'proposalsCloseAt'
      | 'votingOpensAt'
      | 'votingClosesAt'
      | 'codeVoting'
      | 'emailVoting'
      | 'oidcVoting'
      | 'districtChoice'
      | 'separateTrackers'
    >
  >;

export type NewRound = RoundSettings & { readonly budgets: readonly NewBudget[] };
export type CreatedRound = Round & { readonly budgets: readonly Budget[] };

export const SLUG_TAKEN = refuseField('slug', 'slug-taken');

export async function insertBudget(
  tx: Transaction,
  roundId: string,
  { district: districtName, options, ...budget }: NewBudget,
): Promise<Budget> {
  const others = await tx.budget.findMany({ where: { roundId } });
  const stem = slugify(budget.name, 'budget');
  let publicId = stem;
  for (let n = 2; others.some((other) => other.publicId === publicId); n++) {
    publicId = `${stem}-${n}`;
  }
  const place = districtName ? { roundId, name: districtName } : undefined;
  const district =
    place &&
    (await tx.district.upsert({ where: { roundId_name: place }, create: place, update: {} }));
  return tx.budget.create({
    data: {
      ...budget,
      roundId,
      publicId,
      districtId: district?.id,
      position: Math.max(0, ...others.map(({ position }) => position)) + 1,
      options: options as Prisma.InputJsonObject | undefined,
    },
  });
}

export async function insertRound(
  tx: Transaction,
  actor: Actor,
  { budgets: newBudgets, ...settings }: NewRound,
): Promise<CreatedRound> {
  const round = await tx.round.create({ data: settings });
  const budgets = [];
  for (const budget of newBudgets) budgets.push(await insertBudget(tx, round.id, budget));
  await logAction(tx, actor, 'round.created', round.id, { slug: round.slug });
  return { ...round, budgets };
}

/** Makes a draft, which only staff can see. */
export async function createRound(actor: Actor, input: NewRound): Promise<Result<CreatedRound>> {
  if (!can(actor, 'round.manage')) return refuse('forbidden');
  return transaction(async (tx) => ok(await insertRound(tx, actor, input)), SLUG_TAKEN);
}
