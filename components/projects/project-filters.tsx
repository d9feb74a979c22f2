import { Search } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Select, TextField } from '@/components/ui/fields';
import type { PublicBudget } from '@/lib/domain/budgets/public-budgets';
import { selectionsFor } from '@/lib/domain/projects/browse-projects';
import { ordersFor } from '@/lib/domain/projects/project-order';
import type { Round } from '@/lib/platform/db/models';

interface ProjectFiltersProps {
  round: Round;
  budgets: readonly PublicBudget[];
  query: Record<string, string | undefined>;
}

const SELECT = 'min-w-0 flex-1 basis-32';

/** A plain GET form, so that every view of the list has an address that can be shared. */
export function ProjectFilters({ round, budgets, query }: ProjectFiltersProps): ReactNode {
  const t = useTranslations('projects.filter');
  const all = { value: '', label: t('all') };
  return (
    <form
      key={JSON.stringify(query)}
      role="search"
      className="flex flex-wrap items-end gap-3 rounded-2xl bg-sunken p-4"
    >
      {query.view && <input type="hidden" name="view" value={query.view} />}
      <TextField
        name="q"
        type="search"
        label={t('search')}
        defaultValue={query.q}
        className="min-w-0 grow-2 basis-64"
      />
      {budgets.length > 1 && (
        <Select
          name="budget"
          label={t('budget')}
          defaultValue={query.budget}
          options={[
            all,
            ...budgets.map(({ publicId, name }) => ({ value: publicId, label: name })),
          ]}
          className={SELECT}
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
          className={SELECT}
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
        className={SELECT}
      />
      <Select
        name="sort"
        label={t('sort')}
        defaultValue={query.sort}
        options={ordersFor(round).map((order) => ({ value: order, label: t(`orders.${order}`) }))}
        className={SELECT}
      />
      <Button type="submit" className="max-sm:flex-1 max-sm:basis-24">
        <Search />
        {t('apply')}
      </Button>
    </form>
  );
}
