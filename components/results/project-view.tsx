import { ArrowLeft, Check, ChartPie, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { Details } from '@/components/ui/details';
import { TextLink } from '@/components/ui/link';
import { partOf } from '@/lib/core/explain/amounts';
import { projectOutcomeOf, notesOf, summaryOf } from '@/lib/core/explain/project-words';
import { stepOf } from '@/lib/core/explain/report';
import { scoreText } from '@/lib/core/explain/words';
import { Bar } from './bar';
import { ExactValues } from './exact-values';
import { FewerVotes } from './fewer-votes';
import { Method } from './method';
import { HelenkaNotice } from './notices';
import { PaymentTable } from './payment-table';
import { BalanceChart } from './balance-chart';
import { ResultLink } from './result-link';
import { pictureOf, Thumbnail } from './thumbnail';
import { useWords } from './use-words';
import { overviewHref, type ProjectViewProps } from './view';

const BADGES = {
  funded: { tone: 'success', icon: <Check /> },
  partly: { tone: 'warning', icon: <ChartPie /> },
  lost: { tone: 'neutral', icon: <X /> },
} as const;

export function ProjectView({
  projectPages,
  ...props
}: ProjectViewProps & { projectPages?: string }): ReactNode {
  const t = useTranslations('results');
  const words = useWords(props.round);
  const { round, budget, project, base } = props;
  const { report } = budget;
  const fate = projectOutcomeOf(project);
  const step = stepOf(report, project);
  const facts = [
    scoreText(words, report, project),
    report.ballotType !== 'approval' && t('project.supporters', { count: project.supporters }),
    !words.inSeats && t('project.costs', { cost: words.amount(project.cost) }),
    round.budgets.length > 1 && budget.name,
  ];
  const usual = report.against.usual.funded.includes(project.id);
  return (
    <article className="space-y-6">
      <header className="max-w-3xl space-y-3">
        <ResultLink
          href={overviewHref(base)}
          className="link inline-flex items-center gap-1.5 py-1 print:hidden"
        >
          <ArrowLeft className="size-4" />
          {t('project.back')}
        </ResultLink>
        <div className="flex items-center gap-4">
          <Thumbnail picture={pictureOf(budget, project)} className="size-20" />
          <h2 className="min-w-0 text-pretty sm:text-3xl">{project.name}</h2>
        </div>
        <p className="flex flex-wrap items-center gap-x-4 gap-y-1 font-semibold">
          <Badge tone={BADGES[fate].tone}>
            {BADGES[fate].icon}
            {words.t(`outcome.${fate}`)}
          </Badge>
          {facts.map((fact, at) => fact && <span key={at}>{fact}</span>)}
          <span className="font-normal text-muted">{t('project.number', { id: project.id })}</span>
        </p>
      </header>
      <div className="grid items-start gap-x-6 *:mb-6 lg:grid-cols-2 lg:grid-rows-[auto_1fr]">
        <Card as="section" className="space-y-3 border-t-4 border-t-accent">
          <h3>{t('project.why', { fate })}</h3>
          {report.shares && project.supporters > 0 && !words.inSeats && (
            <p className="text-muted">
              {t('project.share', { share: words.figure(report.shares.final) })}
            </p>
          )}
          <p data-summary className="text-lg">
            {summaryOf(words, report, project)}
          </p>
          {fate === 'partly' && (
            <Bar
              stretches={[
                { fill: 'hollow', to: 1 },
                { fill: 'solid', to: partOf(step!.amount, project.cost) },
              ]}
            />
          )}
          {notesOf(words, report, project).map((note) => (
            <p key={note}>{note}</p>
          ))}
          {report.method !== 'greedy' && (
            <p className="text-muted">{t('project.usual', { funded: String(usual) })}</p>
          )}
          {report.equalShares && (
            <p className="text-muted">
              {t('project.equalShares', {
                funded: String(report.equalShares.rule.funded.includes(project.id)),
              })}
            </p>
          )}
          {report.helenka?.project === project.id && <HelenkaNotice {...props} />}
          <Details summary={t('overview.method')}>
            <Method {...props} />
          </Details>
        </Card>
        {step?.payment ? (
          <PaymentTable {...props} payment={step.payment} />
        ) : (
          <BalanceChart {...props} />
        )}
        {!step && <FewerVotes {...props} />}
      </div>
      <div className="-mt-6 space-y-2">
        <ExactValues
          values={[
            [t('project.exactShare'), report.shares?.final.exact],
            [t('project.exactStart'), project.purse?.start.exact],
            [t('project.exactLeft'), project.purse?.left.exact],
            [
              t('project.exactRate', { basis: step?.payment?.basis ?? 'each' }),
              step?.payment?.rate.exact,
            ],
            [t('project.exactFraction'), step?.fraction],
            [t('project.exactLoad'), step?.load],
            [t('project.exactPortion'), step?.portion],
            [t('project.exactGain'), step?.gain],
          ]}
        />
        {projectPages && (
          <p>
            <TextLink href={`${projectPages}/${encodeURIComponent(project.id)}`}>
              {t('project.page')}
            </TextLink>
          </p>
        )}
      </div>
    </article>
  );
}
