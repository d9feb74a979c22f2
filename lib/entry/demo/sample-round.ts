import { unwrap } from '@/lib/core/basics/describe-refusal';
import type { NewBudget } from '@/lib/domain/budgets/check-budget';
import { createRound, type CreatedRound, type NewRound } from '@/lib/domain/lifecycle/create-round';
import { insertProject } from '@/lib/domain/projects/insert-project';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import type { Budget, ProjectStatus } from '@/lib/platform/db/models';
import { processPicture } from '@/lib/platform/pictures/process';
import { illustration } from './illustration';
import { CATEGORIES, PLACES, type SampleProject } from './sample-projects';

interface SampleRound extends Omit<NewRound, 'budgets' | 'currency'> {
  readonly budgets: readonly (NewBudget & { readonly projects: readonly SampleProject[] })[];
}

/** A draft with its projects, numbered from 1 in the order given. */
export async function createSampleRound(
  { budgets, ...settings }: SampleRound,
  statusAt: (index: number) => ProjectStatus = () => 'approved',
): Promise<CreatedRound> {
  const round = unwrap(
    await createRound(COMMAND_LINE, {
      ...settings,
      currency: 'EUR',
      categories: CATEGORIES,
      codeVoting: true,
      budgets: budgets.map(({ projects, ...budget }) => budget),
    }),
  );
  for (const [at, { projects }] of budgets.entries()) {
    for (const [index, project] of projects.entries()) {
      await addProject(round.budgets[at], project, index, statusAt(index));
    }
  }
  return round;
}

async function addProject(
  budget: Budget,
  { cost, category, motif, ...words }: SampleProject,
  index: number,
  status: ProjectStatus,
): Promise<void> {
  const corner = Object.keys(PLACES).indexOf(words.place);
  const project = await insertProject(db(), {
    ...words,
    roundId: budget.roundId,
    budgetId: budget.id,
    status,
    categories: [category],
    proposedCost: cost,
    cost: status === 'approved' ? cost : null,
    // In the North Sea, where no real town can be mistaken for it.
    latitude: 55 + 0.012 * (corner >> 1) + 0.003 * Math.sin(index * 2),
    longitude: 3 + 0.03 * (corner & 1) + 0.007 * Math.cos(index * 2),
  });

  const drawing = Buffer.from(illustration(motif, index));
  const picture = await processPicture(drawing, { longestSide: 900, allowSvg: true });
  if (typeof picture === 'string') throw new Error(`A sample picture is ${picture}.`);
  const { bytes, width, height } = picture;
  const altText = `A drawing that stands for “${words.name}”`;
  await db().picture.create({
    data: { projectId: project.id, altText, width, height, full: bytes, thumbnail: bytes },
  });
}
