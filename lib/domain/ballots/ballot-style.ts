import { createHmac, randomBytes } from 'node:crypto';
import { sha256Hex } from '@/lib/core/basics/hash';
import type { PictureView } from '@/lib/core/basics/picture-view';
import type { Amount, BallotType } from '@/lib/core/counting/election';
import { allowanceOn, type Allowance } from '@/lib/core/election/across-budgets';
import { toAmount } from '@/lib/core/election/amounts';
import type { FrozenProject } from '@/lib/core/election/frozen-settings';
import type { LeftoverNote } from '@/lib/core/election/leftovers';
import type { BallotLimits } from '@/lib/core/election/limits';
import { leftoverNoteOf } from '@/lib/domain/budgets/linked-budgets';
import { pickUnit, type RoundUnit } from '@/lib/core/election/round-kind';
import { acrossBudgetsOf } from '@/lib/domain/rounds/across-budgets';
import { frozenProject } from '@/lib/domain/rounds/frozen-project';
import { db } from '@/lib/platform/db/client';
import { PICTURE_VIEWS } from '@/lib/platform/pictures/picture-view';
import { ballotKey, type ElectionBudget } from './election-definition';

export interface BallotProject extends FrozenProject {
  readonly description: string;
  readonly place: string;
  readonly pictures: readonly PictureView[];
}

/** One budget's ballot as a voter's browser gets it. */
export interface BallotStyle extends RoundUnit {
  readonly id: string;
  readonly name: string;
  readonly amount: Amount;
  readonly ballotType: BallotType;
  readonly limits: BallotLimits;
  readonly leftoverNote?: LeftoverNote;
  /** Only if this ballot draws on it. */
  readonly allowance?: Allowance;
  readonly withdrawn: readonly string[];
  readonly projects: readonly BallotProject[];
}

/** Stands for a voter in their browser. */
export function voterKeyOf(voterId: string): string {
  return sha256Hex(`evenshare-voter-key\n${voterId}`).slice(0, 20);
}

/**
 * A ballot that follows the order on the screen would name its voter to anyone who could work that
 * order out again. So the seed needs the key that the close destroys.
 */
async function orderSeed(roundId: string, voterId: string): Promise<string> {
  const key = (await ballotKey(roundId)) ?? randomBytes(32);
  return createHmac('sha256', key).update(`project-order\n${voterId}`).digest('hex');
}

/** Each project's place depends on it and the seed alone, so a withdrawal moves no other. */
export function shuffled<T extends { id: string }>(projects: readonly T[], seed: string): T[] {
  return projects
    .map((project) => ({ project, lot: sha256Hex(`${seed}\n${project.id}`) }))
    .sort((a, b) => (a.lot < b.lot ? -1 : 1))
    .map(({ project }) => project);
}

async function approvedProjects(budgetId: string): Promise<BallotProject[]> {
  const projects = await db().project.findMany({
    where: { budgetId, status: 'approved' },
    include: { pictures: PICTURE_VIEWS },
    omit: { searchText: true },
  });
  return projects.map(({ description, place, pictures, ...project }) => ({
    ...frozenProject(project),
    description,
    place,
    pictures,
  }));
}

/** What is voted on comes from the frozen settings; only the illustration is read afresh. */
export async function ballotStyleFor(
  budget: ElectionBudget,
  { id: roundId, kind, currency }: RoundUnit & { readonly id: string },
  voterId: string,
  allowance?: Allowance,
): Promise<BallotStyle> {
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
    kind,
    currency,
    ballotType,
    limits,
    leftoverNote: budget.leftoverNote,
    allowance: allowanceOn(id, allowance),
    withdrawn,
    projects: shuffled(projects, await orderSeed(roundId, voterId)),
  };
}

/** The ballot as it would be if voting opened now. */
export async function previewBallotStyle(budgetId: string): Promise<BallotStyle> {
  const budget = await db().budget.findUniqueOrThrow({
    where: { id: budgetId },
    include: { round: true },
  });
  return {
    id: budget.publicId,
    name: budget.name,
    amount: toAmount(budget.amount),
    ...pickUnit(budget.round),
    ballotType: budget.ballotType,
    limits: budget.limits as BallotLimits,
    leftoverNote: await leftoverNoteOf(budget.roundId, budget.publicId),
    allowance: allowanceOn(budget.publicId, (await acrossBudgetsOf(budget.round)).allowance),
    withdrawn: [],
    projects: shuffled(await approvedProjects(budgetId), budgetId),
  };
}
