import { toAmount } from '@/lib/core/election/amounts';
import type { FrozenProject } from '@/lib/core/election/frozen-settings';
import type { Project } from '@/lib/platform/db/models';

type Approved = Pick<Project, 'publicId' | 'name' | 'cost' | 'categories' | 'question'>;

/** An approved project as the ballot has it. */
export function frozenProject({
  publicId,
  name,
  cost,
  categories,
  question,
}: Approved): FrozenProject {
  return { id: publicId, name, cost: toAmount(cost!), categories, ...(question && { question }) };
}
