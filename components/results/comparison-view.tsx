import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { partOf } from '@/lib/core/explain/amounts';
import {
  findProject,
  mostVotesFirst,
  sidesOf,
  type OutcomeSummary,
} from '@/lib/core/explain/report';
import { partlyFunded } from '@/lib/core/explain/round-report';
import { BarRow } from './bar';
import { Fairness } from './fairness';
import { ProjectTable } from './project-table';
import { SideBySide } from './side-by-side';
import { useWords } from './use-words';
import type { BudgetViewProps } from './view';

export function ComparisonView(props: BudgetViewProps): ReactNode {
  const t = useTranslations('results.comparison');
  const { options, comparisonStep, equalShares } = props.budget.report;
  const isAlone = options.rule === 'greedy' && !equalShares;
  const intro = equalShares
    ? 'introEqualShares'
    : comparisonStep?.replaced
      ? 'introReplaced'
      : 'intro';
  return (
    <>
      <div className="max-w-3xl space-y-2">
        <h2>{t(equalShares ? 'equalShares' : 'title')}</h2>
        <p className="text-lg">{t(isAlone ? 'isUsual' : intro)}</p>
      </div>
      {!isAlone && <Headlines {...props} />}
      <div className="grid items-start gap-6 lg:grid-cols-2">
        <Card as="section" className="space-y-3">
          <Fairness {...props} />
        </Card>
        {!isAlone && <SideBySide {...props} />}
      </div>
      {!isAlone && <Differences {...props} />}
    </>
  );
}

function Headlines(props: BudgetViewProps): ReactNode {
  const t = useTranslations('results.comparison');
  const { t: explain, formats } = useWords(props.round);
  const { ballots, blankBallots } = props.budget.report;
  const { name, rule, usual, preferRule, preferUsual } = sidesOf(props.budget.report)!;
  const charts = [
    {
      title: t('nothing'),
      values: [rule.votersByWins[0], usual.votersByWins[0]],
      note: blankBallots > 0 && t('blank', { count: blankBallots }),
    },
    {
      title: t('more'),
      values: [preferRule, preferUsual],
      note: t('equal', { count: ballots - preferRule - preferUsual }),
    },
  ];
  return (
    <div className="grid gap-6 lg:grid-cols-2">
      {charts.map(({ title, values, note }) => (
        <Card as="section" key={title} className="space-y-3">
          <h3>{title}</h3>
          <dl className="space-y-3">
            {values.map((voters, side) => (
              <BarRow
                key={side}
                strong
                label={explain(`rule.${side === 0 ? name : 'greedy'}`)}
                value={<span className="text-2xl">{formats.number(voters)}</span>}
                className="h-6"
                stretches={[
                  {
                    fill: side === 0 ? 'solid' : 'striped',
                    to: partOf(voters, Math.max(...values)),
                  },
                ]}
              />
            ))}
          </dl>
          <p className="text-sm text-muted empty:hidden">{note}</p>
          {partlyFunded(props.budget.report) > 0 && (
            <p className="text-sm text-muted">{t('parts')}</p>
          )}
        </Card>
      ))}
    </div>
  );
}

function Differences(props: BudgetViewProps): ReactNode {
  const t = useTranslations('results.comparison');
  const explain = useTranslations('explain');
  const { report } = props.budget;
  const { name, rule, usual } = sidesOf(report)!;
  const only = (mine: OutcomeSummary, theirs: OutcomeSummary): string[] =>
    mine.funded.filter((id) => !theirs.funded.includes(id));
  const sides = [
    { name, ids: only(rule, usual) },
    { name: 'greedy' as const, ids: only(usual, rule) },
  ];
  if (sides.every(({ ids }) => ids.length === 0))
    return <p className="text-lg font-bold">{t('same')}</p>;
  return (
    <div className="grid items-start gap-6 lg:grid-cols-2">
      {sides.map(({ name, ids }) => {
        const title = t('only', { rule: explain(`rule.${name}`) });
        const projects = mostVotesFirst(ids.map((id) => findProject(report, id)!));
        return (
          <section key={name} className="min-w-0 space-y-3">
            <h3>{title}</h3>
            {ids.length > 0 ? (
              <ProjectTable {...props} caption={title} projects={projects} />
            ) : (
              <p>{t('onlyNone')}</p>
            )}
          </section>
        );
      })}
    </div>
  );
}
