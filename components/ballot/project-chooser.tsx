import { Search, SearchX } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useMemo, useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { matchesProject, searchKey, searchWords } from '@/lib/core/basics/search';
import { Decimal } from '@/lib/core/election/amounts';
import { isCommittee } from '@/lib/core/election/round-kind';
import { BallotCard } from './ballot-card';
import type { Marking } from './use-marking';

interface BallotFilter {
  words: string;
  category: string;
  order: 'random' | 'cheapest' | 'dearest';
}

const NO_FILTER: BallotFilter = { words: '', category: '', order: 'random' };

const FEW_PROJECTS = 6;

interface FiltersProps {
  marking: Marking;
  filter: BallotFilter;
  onFilter: (filter: BallotFilter) => void;
}

function Filters({ marking, filter, onFilter }: FiltersProps): ReactNode {
  const t = useTranslations('ballot.filter');
  const categories = [
    ...new Set(marking.ballotStyle.projects.flatMap((project) => project.categories)),
  ];
  categories.sort(new Intl.Collator(useLocale()).compare);
  return (
    <div role="search" className="flex flex-wrap gap-2 noscript:hidden">
      <div className="relative grow-2 basis-64">
        <Search className="pointer-events-none absolute top-3.5 left-3.5 size-5 text-muted" />
        <input
          type="search"
          aria-label={t('search')}
          placeholder={t('search')}
          value={filter.words}
          onChange={(event) => onFilter({ ...filter, words: event.target.value })}
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
          className="control pl-11"
        />
      </div>
      {categories.length > 1 && (
        <select
          aria-label={t('category')}
          value={filter.category}
          onChange={(event) => onFilter({ ...filter, category: event.target.value })}
          className="control min-w-0 flex-1 basis-36 pl-3"
        >
          <option value="">{t('allCategories')}</option>
          {categories.map((category) => (
            <option key={category} value={category}>
              {category}
            </option>
          ))}
        </select>
      )}
      {!isCommittee(marking.ballotStyle) && (
        <select
          aria-label={t('order')}
          value={filter.order}
          onChange={(event) =>
            onFilter({ ...filter, order: event.target.value as BallotFilter['order'] })
          }
          className="control min-w-0 flex-1 basis-36 pl-3"
        >
          {(['random', 'cheapest', 'dearest'] as const).map((order) => (
            <option key={order} value={order}>
              {t(order)}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}

export function ProjectChooser({
  marking,
  scripted,
}: {
  marking: Marking;
  scripted: boolean;
}): ReactNode {
  const [filter, setFilter] = useState(NO_FILTER);
  const t = useTranslations('ballot.filter');
  const { projects } = marking.ballotStyle;
  const texts = useMemo(
    () =>
      projects.map(({ id, name, place, description, categories }) =>
        searchKey([id, name, place, description, ...categories].join('\n')),
      ),
    [projects],
  );
  const shown = useMemo(() => {
    const words = searchWords(filter.words);
    const direction = { random: 0, cheapest: 1, dearest: -1 }[filter.order];
    return projects
      .filter(({ id }, at) => matchesProject(words, id, texts[at]))
      .filter(({ categories }) => !filter.category || categories.includes(filter.category))
      .sort((a, b) => direction && direction * new Decimal(a.cost).comparedTo(b.cost));
  }, [projects, texts, filter]);

  return (
    <div className="min-w-0 grow space-y-3">
      <h2 className="sr-only">{t('projects')}</h2>
      {projects.length > FEW_PROJECTS && (
        <Filters marking={marking} filter={filter} onFilter={setFilter} />
      )}
      <p aria-live="polite" className="text-sm text-muted">
        {shown.length < projects.length
          ? t('some', { count: shown.length, total: projects.length })
          : t(filter.order === 'random' ? 'shuffled' : 'all', { total: projects.length })}
      </p>
      {shown.length === 0 && (
        <EmptyState
          icon={<SearchX />}
          title={t('none')}
          action={
            <Button variant="secondary" onClick={() => setFilter(NO_FILTER)}>
              {t('reset')}
            </Button>
          }
        />
      )}
      {/* The scroll margin keeps whatever has the focus clear of the summary bar. */}
      <ul aria-label={t('projects')} className="space-y-3 max-lg:**:scroll-mb-52">
        {shown.map((project) => (
          <BallotCard key={project.id} project={project} marking={marking} scripted={scripted} />
        ))}
      </ul>
    </div>
  );
}
