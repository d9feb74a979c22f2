import { toAmount } from '@/lib/amounts';
import { givesShares } from '@/lib/counting/catalog';
import type { Amount } from '@/lib/counting/election';
import type { Rule } from '@/lib/counting/options';
import { db } from '@/lib/db/client';
import type { Amendment, Round } from '@/lib/models';
import { takesBallots, takesProposals } from './phases';

/** What a round is doing as residents see it. A deadline counts even before the phase moves on. */
export type Stage = 'proposing' | 'checking' | 'voting' | 'counting' | 'published';

export type ListedRound = Omit<Round, 'frozenSettings'>;

export function stageOf(round: ListedRound): Stage {
  if (takesProposals(round)) return 'proposing';
  if (takesBallots(round)) return 'voting';
  if (round.phase === 'proposals' || round.phase === 'review') return 'checking';
  return round.phase === 'published' ? 'published' : 'counting';
}

const URGENCY: Record<Stage, number> = {
  voting: 0,
  proposing: 1,
  counting: 2,
  checking: 2,
  published: 3,
};

/** Those that ask something of residents come first, then the newest. */
export async function listPublicRounds(): Promise<ListedRound[]> {
  const rounds = await db().round.findMany({
    where: { phase: { not: 'draft' } },
    omit: { frozenSettings: true },
    orderBy: { createdAt: 'desc' },
  });
  return rounds.sort((a, b) => URGENCY[stageOf(a)] - URGENCY[stageOf(b)]);
}

export interface PublicBudget {
  readonly id: string;
  readonly publicId: string;
  readonly name: string;
  readonly district: { readonly id: string; readonly name: string } | null;
  readonly amount: Amount;
  readonly sharesEqually: boolean;
}

export async function publicBudgets(roundId: string): Promise<PublicBudget[]> {
  const budgets = await db().budget.findMany({
    where: { roundId },
    include: { district: { select: { id: true, name: true } } },
    orderBy: { position: 'asc' },
  });
  return budgets.map(({ id, publicId, name, district, amount, options }) => ({
    ...{ id, publicId, name, district },
    amount: toAmount(amount),
    sharesEqually: givesShares((options as { rule?: Rule }).rule ?? 'mes'),
  }));
}

export function districtsOf(roundId: string): Promise<{ id: string; name: string }[]> {
  return db().district.findMany({
    where: { roundId },
    select: { id: true, name: true },
    orderBy: { name: 'asc' },
  });
}

export type PublicAmendment = Amendment & { readonly projectName?: string };

export async function publicAmendments(roundId: string): Promise<PublicAmendment[]> {
  const amendments = await db().amendment.findMany({
    where: { roundId },
    orderBy: { position: 'asc' },
  });
  const projects = await db().project.findMany({
    where: {
      roundId,
      publicId: { in: amendments.flatMap(({ projectPublicId }) => projectPublicId ?? []) },
    },
    select: { publicId: true, name: true },
  });
  return amendments.map((amendment) => ({
    ...amendment,
    projectName: projects.find(({ publicId }) => publicId === amendment.projectPublicId)?.name,
  }));
}
