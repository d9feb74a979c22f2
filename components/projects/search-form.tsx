import { Search } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';

export const FILTER_CLASS = 'min-w-0 flex-1 basis-32';

interface SearchFormProps {
  query: Record<string, string | undefined>;
  /** The filters that stand beside the words. */
  children: ReactNode;
}

/** A plain GET form, so that every view of a list has an address that can be shared. */
export function SearchForm({ query, children }: SearchFormProps): ReactNode {
  const t = useTranslations('projects.filter');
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
      {children}
      <Button type="submit" className="max-sm:flex-1 max-sm:basis-24">
        <Search />
        {t('apply')}
      </Button>
    </form>
  );
}
