import type { Metadata } from 'next';
import { getLocale, getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { FileLinks } from '@/components/projects/file-links';
import { ListSummary, NoMatch } from '@/components/projects/list-summary';
import { ProjectCard } from '@/components/projects/project-card';
import { ProjectFilters } from '@/components/projects/project-filters';
import { NextStepButton } from '@/components/round/next-step-button';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { Pagination } from '@/components/ui/pagination';
import { asksQuestions } from '@/lib/core/election/round-kind';
import { publicBudgets } from '@/lib/domain/budgets/public-budgets';
import { browseProjects, selectionsFor } from '@/lib/domain/projects/browse-projects';
import { ordersFor, type Sorting } from '@/lib/domain/projects/project-order';
import { publishedVotes } from '@/lib/domain/results/published-votes';
import { readQuery } from '@/lib/web/http/search-params';
import { roundOf, type RoundPageProps } from '../round-of';

export async function generateMetadata(props: RoundPageProps): Promise<Metadata> {
  const t = await getTranslations('projects');
  return { title: `${t('title')}: ${(await roundOf(props)).name}` };
}

export default async function ProjectsPage(props: RoundPageProps): Promise<ReactNode> {
  const round = await roundOf(props);
  if (asksQuestions(round)) redirect(`/rounds/${round.slug}`);
  const t = await getTranslations('projects');
  const query = await readQuery(props.searchParams);
  const budgets = await publicBudgets(round.id);
  const selections = selectionsFor(round);
  const filter = {
    selection: selections.find((selection) => selection === query.show) ?? selections[0],
    words: query.q,
    category: query.category,
    budgetId: budgets.find(({ publicId }) => publicId === query.budget)?.id,
  };
  const order = ordersFor(round).find((offered) => offered === query.sort) ?? 'newest';
  const votes = order === 'votes' ? await publishedVotes(round) : new Map<string, number>();
  const ranking = [...votes].sort((a, b) => b[1] - a[1]).map(([id]) => id);
  const sorting: Sorting = { order, ranking, locale: await getLocale() };
  const { projects, total, page, pages } = await browseProjects(
    round.id,
    filter,
    Number(query.page),
    sorting,
  );

  const path = `/rounds/${round.slug}/projects`;
  const data = `/api/v1/rounds/${round.slug}/proposals`;
  const isFiltered =
    Boolean(query.q ?? query.category) ||
    filter.selection !== selections[0] ||
    (budgets.length > 1 && Boolean(filter.budgetId));
  const budgetNames = new Map(budgets.length > 1 ? budgets.map(({ id, name }) => [id, name]) : []);
  return (
    <>
      <PageHeader
        back={{ href: `/rounds/${round.slug}`, label: round.name }}
        title={t('title')}
        actions={<NextStepButton round={round} />}
      />
      <ProjectFilters round={round} budgets={budgets} query={query} />
      <ListSummary path={path} query={query} rounds={[round]} filter={filter} total={total} />
      {total === 0 &&
        (isFiltered ? (
          <NoMatch path={path} />
        ) : (
          <EmptyState title={t('none')}>{t('noneBody')}</EmptyState>
        ))}
      <ul className="grid gap-3 sm:grid-cols-2 sm:gap-5 lg:grid-cols-3">
        {projects.map((project) => (
          <ProjectCard
            key={project.publicId}
            project={project}
            round={round}
            votes={votes.get(project.publicId)}
            partOf={budgetNames.get(project.budgetId)}
          />
        ))}
      </ul>
      <Pagination page={page} pages={pages} query={query} />
      {total > 0 && (
        <FileLinks
          label={t('openData')}
          files={{ CSV: `${data}.csv`, GeoJSON: `${data}.geojson`, JSON: data }}
        />
      )}
    </>
  );
}
