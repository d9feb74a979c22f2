'use client';

import { List, MapPin } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { PinMap } from '@/components/map/pin-map';
import type { MapTiles } from '@/components/map/types';
import { Button } from '@/components/ui/button';
import { Select, TextField } from '@/components/ui/fields';
import { matchesProject, searchKey, searchWords } from '@/lib/core/basics/search';
import { ProjectRows, type ProjectRow } from './project-rows';
import { projectHref } from './view';

/** One budget's projects. It has a name only in a round with several. */
interface Group {
  id: string;
  name?: string;
  notices?: ReactNode;
  rows: readonly ProjectRow[];
}

interface ProjectBrowserProps {
  groups: readonly Group[];
  base: string;
  tiles: MapTiles | null;
}

export function ProjectBrowser({ groups, base, tiles }: ProjectBrowserProps): ReactNode {
  const t = useTranslations('results.list');
  const locale = useLocale();
  const [search, setSearch] = useState('');
  const [category, setCategory] = useState('');
  const [onMap, setOnMap] = useState(false);

  const all = groups.flatMap(({ rows }) => rows);
  const categories = [...new Set(all.flatMap((row) => row.categories))].sort(
    new Intl.Collator(locale).compare,
  );
  const terms = searchWords(search);
  const isFiltered = terms.length > 0 || category !== '';
  const matches = ({ id, name, categories }: ProjectRow): boolean =>
    (category === '' || categories.includes(category)) &&
    matchesProject(terms, id, searchKey(name));
  const found = all.filter(matches);

  return (
    <div className="space-y-6">
      <div className="noscript:hidden print:hidden">
        <div className="flex flex-wrap items-end gap-3">
          <TextField
            name="search"
            type="search"
            label={t('search')}
            className="grow basis-56"
            value={search}
            onChange={(event) => setSearch(event.target.value)}
          />
          {categories.length > 1 && (
            <Select
              name="category"
              label={t('category')}
              className="grow basis-40"
              options={[
                { value: '', label: t('allCategories') },
                ...categories.map((name) => ({ value: name, label: name })),
              ]}
              onChange={(event) => setCategory(event.target.value)}
            />
          )}
          {all.some(({ place }) => place) && (
            <div role="group" aria-label={t('show')} className="flex gap-2">
              {[false, true].map((map) => (
                <Button
                  key={`${map}`}
                  aria-pressed={map === onMap}
                  variant={map === onMap ? 'primary' : 'secondary'}
                  onClick={() => setOnMap(map)}
                >
                  {map ? <MapPin /> : <List />}
                  {t(map ? 'map' : 'list')}
                </Button>
              ))}
            </div>
          )}
        </div>
        <p role="status" className="font-semibold not-empty:mt-3">
          {isFiltered && t('found', { count: found.length })}
        </p>
      </div>
      {onMap ? (
        <ProjectMap rows={found} base={base} tiles={tiles} />
      ) : (
        groups.map((group) => (
          <GroupLists
            key={group.id}
            {...group}
            rows={group.rows.filter(matches)}
            base={base}
            isFiltered={isFiltered}
          />
        ))
      )}
    </div>
  );
}

function GroupLists({
  id,
  name,
  notices,
  rows,
  base,
  isFiltered,
}: Group & { base: string; isFiltered: boolean }): ReactNode {
  const t = useTranslations('results.list');
  if (isFiltered && rows.length === 0) return null;
  const Heading = name ? 'h3' : 'h2';
  const lists = [
    ['funded', rows.filter(({ step }) => step)],
    ['lost', rows.filter(({ step }) => !step)],
  ] as const;
  return (
    <div id={id} className="space-y-6">
      {name && <h2 className="border-b-4 border-ink pt-2 pb-2">{name}</h2>}
      {notices}
      {!isFiltered && lists[0][1].length === 0 && (
        <p className="text-lg font-bold">{t('noneFunded')}</p>
      )}
      {lists.map(
        ([kind, members]) =>
          members.length > 0 && (
            <section key={kind}>
              <Heading>{t(kind)}</Heading>
              <p className="mb-3 text-sm text-muted">{t(`${kind}Order`)}</p>
              <ProjectRows label={t(kind)} rows={members} base={base} />
            </section>
          ),
      )}
    </div>
  );
}

function ProjectMap({
  rows,
  base,
  tiles,
}: Omit<ProjectBrowserProps, 'groups'> & Pick<Group, 'rows'>): ReactNode {
  const t = useTranslations('results.list');
  const outcome = useTranslations('explain.outcome');
  const pins = rows.flatMap(({ id, name, place, fate, score, cost }) => {
    const note = [outcome(fate), score, cost].filter(Boolean).join(' · ');
    return place
      ? [{ id, ...place, label: name, note, href: projectHref(base, id), muted: fate === 'lost' }]
      : [];
  });
  const unplaced = rows.length - pins.length;
  return (
    <div className="space-y-2">
      <PinMap label={t('mapLabel')} pins={pins} tiles={tiles} className="h-[28rem]" />
      <p className="text-sm text-muted">
        {t('mapKey')} {unplaced > 0 && t('unplaced', { count: unplaced })}
      </p>
    </div>
  );
}
