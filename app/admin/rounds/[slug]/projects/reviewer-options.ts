import { listReviewers } from '@/lib/domain/review/assign-reviewer';
import type { Option } from './queue-filters';

export async function reviewerOptions(): Promise<Option[]> {
  return (await listReviewers()).map(({ id, name, email }) => ({
    value: id,
    label: name || email,
  }));
}
