import { toAmount } from '@/lib/amounts';
import type { Amount } from '@/lib/counting/election';
import type { Project } from '@/lib/models';

/** The checked cost once it is approved, and until then the author's estimate. */
export function shownCost({
  status,
  cost,
  proposedCost,
}: Pick<Project, 'status' | 'cost' | 'proposedCost'>): Amount | undefined {
  const shown = status === 'approved' ? cost : (proposedCost ?? cost);
  return shown ? toAmount(shown) : undefined;
}
