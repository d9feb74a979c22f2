import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { MapTiles } from '@/components/map/types';
import { Details } from '@/components/ui/details';
import { isBelow } from '@/lib/core/explain/amounts';
import { projectOutcomeOf, remarkOn } from '@/lib/core/explain/project-words';
import { losersOf, winnersOf, type ReportProject } from '@/lib/core/explain/report';
import { partlyFunded, type BudgetReport } from '@/lib/core/explain/round-report';
import { rulesInWords } from '@/lib/core/explain/rules-words';
import { scoreText, type Words } from '@/lib/core/explain/words';
import { BesideEqualShares } from './beside-equal-shares';
import { anchorOf, ByCategory, ByDistrict } from './breakdowns';
import { Figures } from './figures';
import { Method } from './method';
import { Notices, SetAsideNotices } from './notices';
import { ProjectBrowser } from './project-browser';
import type { ProjectRow } from './project-rows';
import { ResultLink } from './result-link';
import { pictureOf } from './thumbnail';
import { useWords } from './use-words';
import { budgetHref, projectHref, type BudgetViewProps, type ViewProps } from './view';

export function Overview({ tiles, ...props }: ViewProps & { tiles: MapTiles | null }): ReactNode {
  const t = useTranslations('results.overview');
  const words = useWords(props.round);
  const { round, base } = props;
  const first = { ...props, budget: round.budgets[0] };
  const isOnly = round.budgets.length === 1;
  // Whoever brings a file knows its result, and comes to see what else was possible.
  const isFile = round.status === 'file';
  const groups = round.budgets.map((budget) => ({
    id: anchorOf(budget.id),
    name: isOnly ? undefined : budget.name,
    notices: isOnly ? undefined : <Notices {...props} budget={budget} />,
    rows: rowsOf(budget, words),
  }));
  return (
    <>
      <SetAsideNotices {...props} />
      <Figures budgets={round.budgets} unit={round} />
      {isFile && <BesideEqualShares {...first} />}
      {isOnly && <Notices {...first} />}
      <div className="grid items-start gap-8 lg:grid-cols-[minmax(0,1fr)_22rem] lg:grid-rows-[auto_1fr]">
        <MoreVotes {...props} />
        <div className="min-w-0 space-y-8 lg:col-start-1 lg:row-span-2 lg:row-start-1">
          <ByDistrict {...props} />
          <ProjectBrowser groups={groups} base={base} tiles={tiles} />
        </div>
        <div className="min-w-0 space-y-8 lg:col-start-2">
          <ByCategory {...props} />
          {isOnly && <AgainstGreedy {...first} />}
          {isOnly && !isFile && <BesideEqualShares {...first} />}
          <section className="space-y-3">
            <h2>{t('method')}</h2>
            {isOnly && <Method {...first} />}
            {isOnly && (
              <Details summary={words.t('rules.title')}>
                <p>{rulesInWords(words, first.budget.report)}</p>
              </Details>
            )}
            <ul className="space-y-2">
              {round.budgets.map((budget) => (
                <li key={budget.id}>
                  <ResultLink href={budgetHref({ ...props, budget }, 'steps')}>
                    {isOnly ? t('replay') : budget.name}
                  </ResultLink>
                  {!isOnly && (
                    <p className="text-sm text-muted">{words.t(`rule.${budget.report.method}`)}</p>
                  )}
                </li>
              ))}
            </ul>
          </section>
        </div>
      </div>
    </>
  );
}

function AgainstGreedy(props: BudgetViewProps): ReactNode {
  const t = useTranslations('results');
  const { method, ballots, against } = props.budget.report;
  if (method === 'greedy' || ballots === 0) return null;
  return (
    <section className="space-y-3">
      <h2>{t('comparison.title')}</h2>
      <p>
        {t('overview.against', {
          nothing: against.rule.votersByWins[0],
          usualNothing: against.usual.votersByWins[0],
          more: against.preferRule,
          fewer: against.preferUsual,
        })}{' '}
        {partlyFunded(props.budget.report) > 0 && t('comparison.parts')}
      </p>
      <p>
        <ResultLink href={budgetHref(props, 'comparison')}>{t('overview.compare')}</ResultLink>
      </p>
    </section>
  );
}

function rowsOf(budget: BudgetReport, words: Words): ProjectRow[] {
  const { report, places } = budget;
  const placeOf = new Map(places.map(({ project, ...place }) => [project, place]));
  const row = (project: ReportProject): ProjectRow => ({
    id: project.id,
    name: project.name,
    categories: project.categories,
    cost: words.inSeats ? undefined : words.amount(project.cost),
    score: scoreText(words, report, project),
    reason: remarkOn(words, report, project),
    fate: projectOutcomeOf(project),
    step: project.step,
    place: placeOf.get(project.id),
    picture: pictureOf(budget, project),
  });
  return [...winnersOf(report), ...losersOf(report)].map(row);
}

/** Points to the question that most readers come with, if this result raises it. */
function MoreVotes(props: ViewProps): ReactNode {
  const t = useTranslations('results.overview');
  const words = useWords(props.round);
  const example = props.round.budgets
    .flatMap(({ report }) =>
      losersOf(report)
        .slice(0, 1)
        .map((loser) => ({ report, loser })),
    )
    .find(({ report, loser }) =>
      winnersOf(report).some(({ score }) => isBelow(score, loser.score)),
    );
  if (!example) return null;
  const { report, loser } = example;
  return (
    <section className="min-w-0 space-y-2 rounded-2xl bg-warning-soft p-5 lg:col-start-2">
      <h2 className="text-xl">{t('moreVotes')}</h2>
      <p>{t('moreVotesBody')}</p>
      <p>
        <ResultLink href={projectHref(props.base, loser.id)}>
          {t('example', { project: loser.name, score: scoreText(words, report, loser) })}
        </ResultLink>
      </p>
    </section>
  );
}
