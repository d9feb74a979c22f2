import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Select, TextField } from '@/components/ui/fields';
import type { ListedBudget } from '@/lib/domain/budgets/list-budgets';
import { QUEUE_STATUSES, type QueueFilter } from '@/lib/domain/review/review-queue';
import type { Round } from '@/lib/platform/db/models';

export interface Option {
  value: string;
  label: string;
}

interface QueueFiltersProps {
  round: Round;
  filter: QueueFilter;
  budgets: readonly ListedBudget[];
  reviewers: readonly Option[];
}

export function QueueFilters({ round, filter, budgets, reviewers }: QueueFiltersProps): ReactNode {
  const t = useTranslations('review');
  const select = (name: Exclude<keyof QueueFilter, 'q'>, options: Option[]): ReactNode => (
    <Select
      name={name}
      label={t(`queue.${name}`)}
      defaultValue={filter[name]}
      options={[{ value: '', label: t('queue.all') }, ...options]}
      className="min-w-36 flex-1"
    />
  );
  const statuses = QUEUE_STATUSES.filter((s) => s !== 'funded' || round.phase === 'published');
  return (
    <form role="search" className="flex flex-wrap items-end gap-3">
      <TextField
        name="q"
        type="search"
        label={t('queue.q')}
        defaultValue={filter.q}
        className="min-w-full flex-2 sm:min-w-56"
      />
      {select(
        'status',
        statuses.map((value) => ({ value, label: t(`statuses.${value}`) })),
      )}
      {budgets.length > 1 &&
        select(
          'budget',
          budgets.map(({ id, name }) => ({ value: id, label: name })),
        )}
      {round.categories.length > 0 &&
        select(
          'category',
          round.categories.map((value) => ({ value, label: value })),
        )}
      {select('reviewer', [
        { value: 'me', label: t('queue.me') },
        { value: 'nobody', label: t('nobody') },
        ...reviewers,
      ])}
      <Button type="submit" variant="secondary">
        {t('queue.show')}
      </Button>
    </form>
  );
}
