import type { Amount } from '@/lib/core/counting/election';
import { toAmount } from '@/lib/core/election/amounts';
import type { Project } from '@/lib/platform/db/models';

/** The checked cost once it is approved, and until then the author's estimate. */
export function shownCost({
  status,
  cost,
  proposedCost,
}: Pick<Project, 'status' | 'cost' | 'proposedCost'>): Amount | undefined {
  const shown = status === 'approved' ? cost : (proposedCost ?? cost);
  return shown ? toAmount(shown) : undefined;
}
