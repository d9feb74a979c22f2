import type { Amount } from '@/lib/core/counting/election';
import { toTyped } from '@/lib/domain/budgets/typed-amount';
import type { Project, ReviewNote } from '@/lib/platform/db/models';

type Costed = Pick<Project, 'status' | 'cost' | 'proposedCost' | 'changesRequestedAt'> & {
  /** The newest first. */
  readonly notes: readonly Pick<ReviewNote, 'costEstimate' | 'createdAt'>[];
};

/** The cost to approve a project at, unless the reviewer types another. A request for changes voids earlier estimates. */
export function likelyCost(project: Costed): Amount | undefined {
  const { status, cost, proposedCost, notes, changesRequestedAt } = project;
  const current = notes.filter(
    (note) => !changesRequestedAt || note.createdAt > changesRequestedAt,
  );
  const estimate = current.find((note) => note.costEstimate !== null)?.costEstimate;
  const likely = status === 'approved' ? cost : (estimate ?? cost ?? proposedCost);
  return likely ? toTyped(likely) : undefined;
}

export const ESTIMATES = {
  where: { costEstimate: { not: null } },
  select: { costEstimate: true, createdAt: true },
  orderBy: { createdAt: 'desc' },
} as const;
