import { LayoutGrid, Map as MapIcon } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { writeQuery } from '@/lib/web/http/search-params';

interface MapToggleProps {
  path: string;
  query: Record<string, string | undefined>;
}

/** Shows or hides the map above a list, and keeps the list's filters. */
export function MapToggle({ path, query }: MapToggleProps): ReactNode {
  const t = useTranslations('projects.map');
  const onMap = query.view === 'map';
  const otherView = writeQuery({ ...query, view: onMap ? undefined : 'map' });
  return (
    <ButtonLink
      href={`${path}?${otherView}`}
      scroll={false}
      variant="secondary"
      size="small"
      className="noscript:hidden"
    >
      {onMap ? <LayoutGrid /> : <MapIcon />}
      {t(onMap ? 'hide' : 'show')}
    </ButtonLink>
  );
}
