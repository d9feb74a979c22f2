import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { MapTiles } from '@/components/map/types';
import { ScrollingNav } from '@/components/ui/scrolling-nav';
import { asksQuestions } from '@/lib/core/election/round-kind';
import { ComparisonView } from './comparison-view';
import { CouncilReport } from './council-report';
import { DecisionsView } from './decisions-view';
import { Overview } from './overview';
import { ProjectView } from './project-view';
import { ResultLink } from './result-link';
import { StepsView } from './steps-view';
import { budgetHref, overviewHref, type BudgetViewProps, type View, type ViewProps } from './view';

interface ResultsViewProps extends ViewProps {
  view: View;
  tiles: MapTiles | null;
  /** These two depend on where the ballots are. Without `yourShare`, its tab is left out. */
  downloads: ReactNode;
  yourShare?: ReactNode;
  /** Only a round has a record to sign. */
  record?: ReactNode;
  /** The round's public address, under which are its project pages and its audit page. */
  home?: string;
}

/** All views of a result, for the published pages, the staff preview and the counting page. */
export function ResultsView(props: ResultsViewProps): ReactNode {
  const { round, base, view } = props;
  return (
    <div className="space-y-6 sm:space-y-8">
      {view.name !== 'project' && <Tabs {...props} />}
      {(view.name === 'steps' || view.name === 'comparison') && round.budgets.length > 1 && (
        <BudgetChoice round={round} base={base} budget={view.budget} page={view.name} />
      )}
      <Body {...props} />
      {/* On a phone, a project's explanation should be on the first screen. */}
      {view.name === 'project' && <Tabs {...props} />}
    </div>
  );
}

function Body({
  view,
  tiles,
  downloads,
  yourShare,
  record,
  home,
  ...props
}: ResultsViewProps): ReactNode {
  if (asksQuestions(props.round) && !['downloads', 'report', 'record'].includes(view.name)) {
    return <DecisionsView {...props} />;
  }
  switch (view.name) {
    case 'overview':
      return <Overview {...props} tiles={tiles} />;
    case 'project':
      return (
        <ProjectView
          {...props}
          budget={view.budget}
          project={view.project}
          projectPages={home && `${home}/projects`}
        />
      );
    case 'steps':
      return <StepsView key={view.budget.id} {...props} budget={view.budget} />;
    case 'comparison':
      return <ComparisonView {...props} budget={view.budget} />;
    case 'report':
      return <CouncilReport {...props} />;
    case 'record':
      return record;
    case 'downloads':
      return downloads;
    case 'your-share':
      return yourShare;
  }
}

// The overview of a round of questions says all that the other views would.
const FOR_QUESTIONS = ['overview', 'downloads', 'audit'];

function Tabs({ round, base, view, yourShare, home }: ResultsViewProps): ReactNode {
  const t = useTranslations('results.nav');
  const scope = { round, base, budget: 'budget' in view ? view.budget : round.budgets[0] };
  const tabs = [
    ['overview', overviewHref(base)],
    ['steps', budgetHref(scope, 'steps')],
    ...(yourShare ? ([['your-share', `${base}/your-share`]] as const) : []),
    ['comparison', budgetHref(scope, 'comparison')],
    ['downloads', `${base}/downloads`],
    ...(home ? ([['audit', `${home}/audit`]] as const) : []),
  ] as const;
  return (
    <ScrollingNav label={t('label')}>
      {tabs
        .filter(([name]) => !asksQuestions(round) || FOR_QUESTIONS.includes(name))
        .map(([name, href]) => (
          <Pill key={name} href={href} current={name === view.name}>
            {t(name === 'comparison' && scope.budget.report.equalShares ? 'equalShares' : name)}
          </Pill>
        ))}
    </ScrollingNav>
  );
}

function BudgetChoice({
  page,
  ...props
}: BudgetViewProps & { page: 'steps' | 'comparison' }): ReactNode {
  const t = useTranslations('results.nav');
  return (
    <nav aria-label={t('budgets')} className="flex flex-wrap items-center gap-2">
      <p className="mr-1 font-bold">{t('budgets')}</p>
      {props.round.budgets.map((budget) => (
        <Pill
          key={budget.id}
          href={budgetHref({ ...props, budget }, page)}
          current={budget === props.budget}
        >
          {budget.name}
        </Pill>
      ))}
    </nav>
  );
}

interface PillProps {
  href: string;
  current: boolean;
  children: ReactNode;
}

function Pill({ href, current, children }: PillProps): ReactNode {
  return (
    <ResultLink
      href={href}
      aria-current={current ? 'page' : undefined}
      className={clsx(
        'min-w-0 rounded-full border-2 px-3.5 py-1.5 text-sm font-bold sm:px-4 sm:py-2',
        current ? 'border-ink bg-ink text-white' : 'border-line bg-white hover:border-edge',
      )}
    >
      {children}
    </ResultLink>
  );
}
