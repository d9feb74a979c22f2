import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PrintButton } from '@/components/ui/print-button';
import { Table, Td, Th } from '@/components/ui/table';
import { asksQuestions } from '@/lib/core/election/round-kind';
import { explanationOf } from '@/lib/core/explain/project-words';
import { losersOf, sidesOf } from '@/lib/core/explain/report';
import { rulesInWords } from '@/lib/core/explain/rules-words';
import { useFormats } from '@/lib/web/i18n/use-formats';
import { anchorOf, ByCategory, ByDistrict } from './breakdowns';
import './council-report.css';
import { DecisionsView } from './decisions-view';
import { Fairness } from './fairness';
import { Figures } from './figures';
import { Method } from './method';
import { Notices, SetAsideNotices } from './notices';
import { SideBySide } from './side-by-side';
import { StepsTable } from './steps-table';
import { useWords } from './use-words';
import type { BudgetViewProps, ViewProps } from './view';

/** The whole result as one document. On paper it stands alone, so it repeats the round's name. */
export function CouncilReport(props: ViewProps): ReactNode {
  const t = useTranslations('results.report');
  const formats = useFormats();
  const { name, city, status, publishedAt, fingerprint, budgets } = props.round;
  return (
    <article className="council-report max-w-4xl space-y-6 print:max-w-none">
      <PrintButton>{t('print')}</PrintButton>
      <header className="space-y-1">
        <p className="font-bold text-accent">{[city, t('title')].filter(Boolean).join(' · ')}</p>
        <h2 className="text-3xl">{name}</h2>
        <p>
          {status === 'published' ? (
            t('published', { date: formats.date(publishedAt!) })
          ) : (
            <strong>{t(status)}</strong>
          )}
        </p>
        {fingerprint && (
          <p className="text-sm text-muted">
            {t('fingerprint')}{' '}
            <span translate="no" className="block font-mono break-all">
              {fingerprint}
            </span>
          </p>
        )}
      </header>
      <SetAsideNotices {...props} />
      {asksQuestions(props.round) ? (
        <DecisionsView {...props} />
      ) : (
        <>
          <Figures budgets={budgets} unit={props.round} />
          <ByDistrict {...props} />
          <ByCategory {...props} />
          {budgets.map((budget) => (
            <BudgetChapter key={budget.id} {...props} budget={budget} />
          ))}
        </>
      )}
    </article>
  );
}

function BudgetChapter(props: BudgetViewProps): ReactNode {
  const t = useTranslations('results');
  const { round, budget } = props;
  const { report } = budget;
  const words = useWords(round);
  const isOnly = round.budgets.length === 1;
  return (
    <section
      id={anchorOf(budget.id)}
      className={isOnly ? 'space-y-4' : 'break-before-page space-y-4 pt-4'}
    >
      {!isOnly && (
        <>
          <h2>{budget.name}</h2>
          <Figures budgets={[budget]} unit={round} />
        </>
      )}
      <Notices {...props} />
      <h3>{t('overview.method')}</h3>
      <Method {...props} />
      <h3 className="pt-2">{words.t('rules.title')}</h3>
      <p>{rulesInWords(words, report)}</p>
      <h3 className="pt-2">{t('list.funded')}</h3>
      {report.steps.length > 0 ? (
        <StepsTable {...props} caption={t('list.funded')} />
      ) : (
        <p>{t('list.noneFunded')}</p>
      )}
      {sidesOf(report) && (
        <>
          <h3 className="pt-2">
            {t(report.equalShares ? 'comparison.equalShares' : 'comparison.title')}
          </h3>
          <SideBySide {...props} />
        </>
      )}
      <div className="break-inside-avoid space-y-3 pt-2">
        <Fairness {...props} />
      </div>
      {report.steps.length < report.projects.length && (
        <>
          <h3 className="pt-2">{t('list.lost')}</h3>
          <Losers {...props} />
        </>
      )}
    </section>
  );
}

function Losers(props: BudgetViewProps): ReactNode {
  const t = useTranslations('results');
  const words = useWords(props.round);
  const { report } = props.budget;
  return (
    <Table caption={t('list.lost')} className="text-sm">
      <thead>
        <tr>
          <Th>{t('columns.project')}</Th>
          <Th numeric>
            {t('columns.score', { approval: String(report.ballotType === 'approval') })}
          </Th>
          <Th numeric>{t('columns.cost')}</Th>
        </tr>
      </thead>
      <tbody>
        {losersOf(report).map((project) => (
          <tr key={project.id}>
            <Td className="w-full min-w-56 wrap-anywhere">
              <span className="block font-semibold">{project.name}</span>
              <span className="text-muted">{explanationOf(words, report, project)}</span>
            </Td>
            <Td numeric>{words.formats.number(project.score, 6)}</Td>
            <Td numeric>{words.amount(project.cost)}</Td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
