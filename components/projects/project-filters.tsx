import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Select } from '@/components/ui/fields';
import type { PublicBudget } from '@/lib/domain/budgets/public-budgets';
import { selectionsFor } from '@/lib/domain/projects/browse-projects';
import { ordersFor } from '@/lib/domain/projects/project-order';
import type { Round } from '@/lib/platform/db/models';
import { FILTER_CLASS, SearchForm } from './search-form';

interface ProjectFiltersProps {
  round: Round;
  budgets: readonly PublicBudget[];
  query: Record<string, string | undefined>;
}

export function ProjectFilters({ round, budgets, query }: ProjectFiltersProps): ReactNode {
  const t = useTranslations('projects.filter');
  const all = { value: '', label: t('all') };
  return (
    <SearchForm query={query}>
      {budgets.length > 1 && (
        <Select
          name="budget"
          label={t('budget')}
          defaultValue={query.budget}
          options={[
            all,
            ...budgets.map(({ publicId, name }) => ({ value: publicId, label: name })),
          ]}
          className={FILTER_CLASS}
        />
      )}
      {round.categories.length > 0 && (
        <Select
          name="category"
          label={t('category')}
          defaultValue={query.category}
          options={[
            all,
            ...round.categories.map((category) => ({ value: category, label: category })),
          ]}
          className={FILTER_CLASS}
        />
      )}
      <Select
        name="show"
        label={t('show')}
        defaultValue={query.show}
        options={selectionsFor(round).map((selection) => ({
          value: selection,
          label: t(`selections.${selection}`),
        }))}
        className={FILTER_CLASS}
      />
      <Select
        name="sort"
        label={t('sort')}
        defaultValue={query.sort}
        options={ordersFor(round).map((order) => ({ value: order, label: t(`orders.${order}`) }))}
        className={FILTER_CLASS}
      />
    </SearchForm>
  );
}
