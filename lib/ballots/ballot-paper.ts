import { toAmount } from '@/lib/amounts';
import type { Amount, BallotType } from '@/lib/counting/election';
import { db } from '@/lib/db/client';
import { sha256Hex } from '@/lib/hash';
import { PICTURE_VIEWS, type PictureView } from '@/lib/pictures/picture-view';
import type { FrozenProject } from '@/lib/rounds/frozen-settings';
import type { BoxBudget } from './ballot-box';
import type { BallotLimits } from './limits';

export interface PaperProject extends FrozenProject {
  readonly description: string;
  readonly place: string;
  readonly pictures: readonly PictureView[];
}

/** One budget's ballot as a voter's browser gets it. */
export interface BallotPaper {
  readonly id: string;
  readonly name: string;
  readonly amount: Amount;
  readonly currency: string;
  readonly ballotType: BallotType;
  readonly limits: BallotLimits;
  readonly withdrawn: readonly string[];
  readonly projects: readonly PaperProject[];
}

/** Stands for a voter in their browser, and seeds their order of projects. */
export function voterKeyOf(voterId: string): string {
  return sha256Hex(`evenshare-voter-key\n${voterId}`).slice(0, 20);
}

/** Each project's place depends on it and the seed alone, so a withdrawal moves no other. */
export function shuffled<T extends { id: string }>(projects: readonly T[], seed: string): T[] {
  return projects
    .map((project) => ({ project, lot: sha256Hex(`${seed}\n${project.id}`) }))
    .sort((a, b) => (a.lot < b.lot ? -1 : 1))
    .map(({ project }) => project);
}

async function approvedProjects(budgetId: string): Promise<PaperProject[]> {
  const projects = await db().project.findMany({
    where: { budgetId, status: 'approved' },
    include: { pictures: PICTURE_VIEWS },
    omit: { searchText: true },
  });
  return projects.map(({ publicId, name, cost, categories, description, place, pictures }) => ({
    ...{ id: publicId, cost: toAmount(cost!) },
    ...{ name, categories, description, place, pictures },
  }));
}

/** What is voted on comes from the frozen settings; only the illustration is read afresh. */
export async function ballotPaperFor(
  budget: BoxBudget,
  currency: string,
  voterKey: string,
): Promise<BallotPaper> {
  const { id, name, amount, ballotType, limits, withdrawn } = budget;
  const details = new Map(
    (await approvedProjects(budget.rowId)).map((project) => [project.id, project]),
  );
  const projects = budget.projects.map((project) => ({
    ...{ description: '', place: '', pictures: [] },
    ...details.get(project.id),
    ...project,
  }));
  return {
    id,
    name,
    amount,
    currency,
    ballotType,
    limits,
    withdrawn,
    projects: shuffled(projects, voterKey),
  };
}

/** The ballot as it would be if voting opened now. */
export async function previewPaper(budgetId: string): Promise<BallotPaper> {
  const budget = await db().budget.findUniqueOrThrow({
    where: { id: budgetId },
    include: { round: { select: { currency: true } } },
  });
  return {
    id: budget.publicId,
    name: budget.name,
    amount: toAmount(budget.amount),
    currency: budget.round.currency,
    ballotType: budget.ballotType,
    limits: budget.limits as BallotLimits,
    withdrawn: [],
    projects: shuffled(await approvedProjects(budgetId), budgetId),
  };
}
