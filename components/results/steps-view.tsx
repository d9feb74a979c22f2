import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Details } from '@/components/ui/details';
import { BARS } from '@/lib/core/counting/result';
import { pickUnit } from '@/lib/core/election/round-kind';
import { explanationOf, projectOutcomeOf } from '@/lib/core/explain/project-words';
import {
  fundsInParts,
  mostVotesFirst,
  winnersOf,
  type ReportProject,
} from '@/lib/core/explain/report';
import { rulesInWords } from '@/lib/core/explain/rules-words';
import { scoreText } from '@/lib/core/explain/words';
import { Method } from './method';
import { Replay } from './replay';
import type { ReplayProject } from './standings';
import { StepsTable } from './steps-table';
import { useWords } from './use-words';
import type { BudgetViewProps } from './view';

export function StepsView(props: BudgetViewProps): ReactNode {
  const t = useTranslations('results');
  const unit = pickUnit(props.round);
  const words = useWords(unit);
  const { report } = props.budget;
  const { shares, projects, steps } = report;
  const replayed = mostVotesFirst(projects).map((project): ReplayProject => ({
    id: project.id,
    name: project.name,
    cost: project.cost,
    score: scoreText(words, report, project),
    step: project.step,
    outAfter: outAfter(project),
    divisible: fundsInParts(report, project),
    partly: projectOutcomeOf(project) === 'partly',
    balance: project.purse && {
      start: { rounded: project.purse.start.rounded },
      spent: project.purse.spent,
    },
  }));
  const opening =
    shares && projects.some(({ purse }) => purse)
      ? t('replay.startShares', { share: words.figure(shares.final) })
      : t('replay.startText');
  const frames = winnersOf(report).map((winner, at) => ({
    name: winner.name,
    text: explanationOf(words, report, {
      ...winner,
      notes: winner.notes.filter(({ kind }) => kind === 'won-tie'),
    }),
    budgetLeft: steps[at].budgetLeft,
  }));
  return (
    <>
      <div className="max-w-3xl">
        <h2>{t('replay.title')}</h2>
        {replayed.some(({ divisible }) => divisible) && (
          <p className="mt-2">{t('replay.slices')}</p>
        )}
        <Details summary={t('overview.method')}>
          <Method {...props} />
        </Details>
        <Details summary={words.t('rules.title')}>
          <p>{rulesInWords(words, report)}</p>
        </Details>
      </div>
      {steps.length === 0 ? (
        <p>{t('replay.none')}</p>
      ) : (
        <>
          <Replay
            unit={unit}
            base={props.base}
            projects={replayed}
            frames={[{ text: opening, budgetLeft: report.budget }, ...frames]}
          />
          <section className="space-y-3">
            <h3>{t('replay.table')}</h3>
            <StepsTable {...props} caption={t('replay.table')} />
          </section>
        </>
      )}
    </>
  );
}

/** The steps done when something other than money ruled a project out. */
function outAfter({ reason, notes }: ReportProject): number | undefined {
  if (['unsupported', 'too-dear', ...BARS].includes(reason.kind)) return 0;
  return [reason, ...notes].find((entry) => 'limit' in entry)?.limit.step;
}
