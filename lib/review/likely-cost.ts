import { toTyped } from '@/lib/budgets/typed-amount';
import type { Amount } from '@/lib/counting/election';
import type { Project, ReviewNote } from '@/lib/models';

type Costed = Pick<Project, 'status' | 'cost' | 'proposedCost'> & {
  /** The newest first. */
  readonly notes: readonly Pick<ReviewNote, 'costEstimate'>[];
};

/** The cost to approve a project at, unless the reviewer types another. */
export function likelyCost({ status, cost, proposedCost, notes }: Costed): Amount | undefined {
  const estimate = notes.find((note) => note.costEstimate !== null)?.costEstimate;
  const likely = status === 'approved' ? cost : (estimate ?? cost ?? proposedCost);
  return likely ? toTyped(likely) : undefined;
}

export const ESTIMATES = {
  where: { costEstimate: { not: null } },
  select: { costEstimate: true },
  orderBy: { createdAt: 'desc' },
} as const;
