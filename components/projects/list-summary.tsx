import { SearchX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ComponentProps, ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { MapToggle } from './map-toggle';
import { ProjectsMap } from './projects-map';

type ListSummaryProps = ComponentProps<typeof MapToggle> & ComponentProps<typeof ProjectsMap>;

/** Above a list of projects: how many were found, and their map if it is asked for. */
export function ListSummary({ path, query, ...found }: ListSummaryProps): ReactNode {
  const t = useTranslations('projects');
  return (
    <>
      <div className="my-4 flex min-h-10 items-center justify-between gap-4">
        <p role="status" className="font-semibold">
          {t('count', { count: found.total })}
        </p>
        {found.total > 0 && <MapToggle path={path} query={query} />}
      </div>
      {query.view === 'map' && found.total > 0 && <ProjectsMap {...found} />}
    </>
  );
}

export function NoMatch({ path }: { path: string }): ReactNode {
  const t = useTranslations('projects');
  return (
    <EmptyState
      icon={<SearchX />}
      title={t('noMatch')}
      action={
        <ButtonLink href={path} variant="secondary">
          {t('showAll')}
        </ButtonLink>
      }
    />
  );
}
