import type { Amount, BallotType } from '@/lib/core/counting/election';
import type { AcrossBudgets } from '@/lib/core/election/across-budgets';
import { toAmount } from '@/lib/core/election/amounts';
import type { FrozenProject } from '@/lib/core/election/frozen-settings';
import type { BallotLimits } from '@/lib/core/election/limits';
import { db } from '@/lib/platform/db/client';
import type { Phase, Round } from '@/lib/platform/db/models';
import { acrossBudgetsOf, withinOf } from './across-budgets';
import { frozenProject } from './frozen-project';

interface RoundDescription {
  readonly slug: string;
  readonly name: string;
  readonly phase: Phase;
  readonly currency: string;
  readonly votingClosesAt: string | null;
  readonly fingerprint: string | null;
  readonly acrossBudgets: AcrossBudgets;
  readonly budgets: readonly {
    readonly id: string;
    readonly name: string;
    readonly district: string | null;
    readonly within?: readonly string[];
    readonly amount: Amount;
    readonly ballotType: BallotType;
    readonly limits: BallotLimits;
    readonly projects: FrozenProject[];
  }[];
}

/** A round as the API gives it, with the projects that are on the ballot. */
export async function describeRound(round: Round): Promise<RoundDescription> {
  const budgets = await db().budget.findMany({
    where: { roundId: round.id },
    orderBy: { position: 'asc' },
    include: {
      district: true,
      projects: {
        where: { status: 'approved' },
        select: { publicId: true, name: true, cost: true, categories: true, question: true },
        orderBy: [{ createdAt: 'asc' }, { publicId: 'asc' }],
      },
    },
  });
  const districts = budgets.flatMap(({ district }) => district ?? []);
  return {
    slug: round.slug,
    name: round.name,
    phase: round.phase,
    currency: round.currency,
    votingClosesAt: round.votingClosesAt?.toISOString() ?? null,
    fingerprint: round.fingerprint,
    acrossBudgets: await acrossBudgetsOf(round),
    budgets: budgets.map((budget) => ({
      id: budget.publicId,
      name: budget.name,
      district: budget.district?.name ?? null,
      ...withinOf(budget, districts),
      amount: toAmount(budget.amount),
      ballotType: budget.ballotType,
      limits: budget.limits as BallotLimits,
      projects: budget.projects.map(frozenProject),
    })),
  };
}
