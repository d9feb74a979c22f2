import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ListSummary, NoMatch } from '@/components/projects/list-summary';
import { ProjectCard } from '@/components/projects/project-card';
import { FILTER_CLASS, SearchForm } from '@/components/projects/search-form';
import { EmptyState } from '@/components/ui/empty-state';
import { Select } from '@/components/ui/fields';
import { PageHeader } from '@/components/ui/page-header';
import { Pagination } from '@/components/ui/pagination';
import { browseProjects } from '@/lib/domain/projects/browse-projects';
import {
  DELIVERIES,
  deliveryCounts,
  roundsThatFunded,
} from '@/lib/domain/projects/funded-projects';
import { getFormats } from '@/lib/web/i18n/get-formats';
import { readQuery, type QueryPageProps } from '@/lib/web/http/search-params';

const PATH = '/funded';

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations('projects.funded'))('title') };
}

export default async function FundedPage(props: QueryPageProps): Promise<ReactNode> {
  const t = await getTranslations('projects');
  const formats = await getFormats();
  const query = await readQuery(props.searchParams);
  const all = await roundsThatFunded();
  const header = <PageHeader title={t('funded.title')} lead={t('funded.lead')} />;
  if (all.length === 0) {
    return (
      <>
        {header}
        <EmptyState title={t('funded.none')} />
      </>
    );
  }

  const chosen = all.find(({ slug }) => slug === query.round);
  const rounds = chosen ? [chosen] : all;
  const roundIds = rounds.map(({ id }) => id);
  const delivery = DELIVERIES.find((stage) => stage === query.stage);
  const filter = { selection: 'funded', words: query.q, delivery } as const;
  const counts = await deliveryCounts(roundIds);
  const { projects, total, page, pages } = await browseProjects(
    roundIds,
    filter,
    Number(query.page),
  );
  const stages = DELIVERIES.filter((stage) => stage !== 'abandoned' || counts.has(stage));
  const any = { value: '', label: t('filter.all') };
  return (
    <>
      {header}
      <dl className="mb-4 flex flex-wrap gap-x-8 gap-y-3 rounded-2xl bg-accent p-5 text-white sm:gap-x-16 sm:px-8">
        {stages.map((stage) => (
          <div key={stage}>
            <dt className="font-semibold">{t(`funded.stages.${stage}`)}</dt>
            <dd className="text-3xl font-extrabold">{formats.number(counts.get(stage) ?? 0)}</dd>
          </div>
        ))}
      </dl>
      <SearchForm query={query}>
        {all.length > 1 && (
          <Select
            name="round"
            label={t('funded.round')}
            defaultValue={query.round}
            options={[any, ...all.map(({ slug, name }) => ({ value: slug, label: name }))]}
            className={FILTER_CLASS}
          />
        )}
        <Select
          name="stage"
          label={t('funded.stage')}
          defaultValue={query.stage}
          options={[any, ...stages.map((value) => ({ value, label: t(`funded.stages.${value}`) }))]}
          className={FILTER_CLASS}
        />
      </SearchForm>
      <ListSummary path={PATH} query={query} rounds={rounds} filter={filter} total={total} />
      {total === 0 && <NoMatch path={PATH} />}
      <ul className="grid gap-3 sm:grid-cols-2 sm:gap-5 lg:grid-cols-3">
        {projects.map((project) => {
          const round = rounds.find(({ id }) => id === project.roundId)!;
          return (
            <ProjectCard
              key={`${round.id} ${project.publicId}`}
              project={project}
              round={round}
              partOf={round.name}
            />
          );
        })}
      </ul>
      <Pagination page={page} pages={pages} query={query} />
    </>
  );
}
