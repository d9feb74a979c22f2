import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Amendments } from '@/components/round/amendments';
import { PrintButton } from '@/components/ui/print-button';
import { Table, Td, Th } from '@/components/ui/table';
import { allowanceOn } from '@/lib/core/election/across-budgets';
import { asksQuestions } from '@/lib/core/election/round-kind';
import { winnersOf } from '@/lib/core/explain/report';
import type { BudgetReport, RoundReport } from '@/lib/core/explain/round-report';
import { rulesInWords } from '@/lib/core/explain/rules-words';
import type { Words } from '@/lib/core/explain/words';
import { loadElectionDefinition } from '@/lib/domain/ballots/election-definition';
import { limitSentences } from '@/lib/domain/ballots/limit-sentences';
import { bundleFacts } from '@/lib/domain/results/published-bundle';
import { namedAmendments } from '@/lib/domain/rounds/list-amendments';
import type { Round } from '@/lib/platform/db/models';
import { config } from '@/lib/platform/env/config';
import { getWords } from '@/lib/web/i18n/get-words';
import './council-report.css';
import { DecisionsView } from './decisions-view';
import { Figures } from './figures';
import { Notices, SetAsideNotices } from './notices';

const SIGNATORIES = [1, 2, 3];

/** What a council signs. It holds only what was fixed by the close, so every print is the same. */
export async function OfficialRecord({
  round,
  report,
}: {
  round: Round;
  report: RoundReport;
}): Promise<ReactNode> {
  const t = await getTranslations('results');
  const limits = await getTranslations('ballot.rules');
  const words = await getWords(report);
  const { formats } = words;
  const { settings, budgets, fingerprint } = (await loadElectionDefinition(round))!;
  const bundle = await bundleFacts(round);
  const scope = { round: report, base: '' };
  const limitsOf = ({ id }: BudgetReport): string[] => {
    const allowance = allowanceOn(id, settings.acrossBudgets?.allowance);
    return limitSentences(
      { ...budgets.find((budget) => budget.id === id)!, allowance },
      limits,
      words.amount,
    );
  };
  const proofs = [
    [t('report.fingerprint'), fingerprint],
    ...(bundle
      ? [
          [t('record.bundle'), bundle.sha256],
          [t('record.check'), new URL(`/rounds/${round.slug}/audit`, config().EVENSHARE_URL).href],
        ]
      : []),
  ];
  return (
    <article className="council-report max-w-4xl space-y-6 print:max-w-none">
      <PrintButton>{t('report.print')}</PrintButton>
      <header className="space-y-1">
        <p className="font-bold text-accent">
          {[settings.city, t('record.title')].filter(Boolean).join(' · ')}
        </p>
        <h2 className="text-3xl">{report.name}</h2>
        <p>
          {t('record.period', {
            from: formats.dateTime(settings.openedAt),
            to: formats.dateTime(closeOf(round)),
          })}{' '}
          {report.publishedAt ? (
            t('report.published', { date: formats.date(report.publishedAt) })
          ) : (
            <strong>{t('report.preview')}</strong>
          )}
        </p>
      </header>
      <Amendments amendments={await namedAmendments(round.id)} />
      <SetAsideNotices {...scope} />
      {asksQuestions(report) ? (
        <DecisionsView {...scope} />
      ) : (
        <>
          <Figures budgets={report.budgets} unit={report} />
          {report.budgets.map((budget) => (
            <section key={budget.id} className="space-y-3">
              {report.budgets.length > 1 && (
                <>
                  <h2 className="pt-4">{budget.name}</h2>
                  <Figures budgets={[budget]} unit={report} />
                </>
              )}
              <h3>{t('record.rules')}</h3>
              <p>
                {limitsOf(budget)
                  .map((sentence) => sentence.replace(/\.?$/, '.'))
                  .join(' ')}
              </p>
              <p>
                <strong>{`${words.t(`rule.${budget.report.method}`)}. `}</strong>
                {rulesInWords(words, budget.report)}
              </p>
              <Notices {...scope} budget={{ ...budget, withdrawn: [] }} />
              <h3>{t('list.funded')}</h3>
              <Winners budget={budget} words={words} />
            </section>
          ))}
        </>
      )}
      <section className="break-inside-avoid space-y-4">
        <dl className="space-y-2 text-sm">
          {proofs.map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd translate="no" className="font-mono font-semibold break-all">
                {value}
              </dd>
            </div>
          ))}
        </dl>
        <h3>{t('record.signatures')}</h3>
        <p>{t('record.confirm')}</p>
        {SIGNATORIES.map((line) => (
          <div key={line} className="grid grid-cols-[3fr_2fr_3fr] gap-4 pt-10 text-sm">
            {(['name', 'date', 'signature'] as const).map((blank) => (
              <p key={blank} className="border-t border-ink pt-1">
                {t(`record.${blank}`)}
              </p>
            ))}
          </div>
        ))}
      </section>
    </article>
  );
}

/** No ballot is taken after the deadline, even if the close came later. */
function closeOf({ closedAt, votingClosesAt }: Round): Date {
  return votingClosesAt && votingClosesAt < closedAt! ? votingClosesAt : closedAt!;
}

async function Winners({
  budget: { report },
  words,
}: {
  budget: BudgetReport;
  words: Words;
}): Promise<ReactNode> {
  const t = await getTranslations('results');
  if (report.steps.length === 0) return <p>{t('list.noneFunded')}</p>;
  return (
    <Table caption={t('list.funded')} className="text-sm">
      <thead>
        <tr>
          <Th>{t('record.number')}</Th>
          <Th>{t('columns.project')}</Th>
          <Th numeric>
            {t('columns.score', { approval: String(report.ballotType === 'approval') })}
          </Th>
          <Th numeric>{t('columns.awarded')}</Th>
        </tr>
      </thead>
      <tbody>
        {winnersOf(report).map(({ id, name, score }, at) => (
          <tr key={id}>
            <Td className="wrap-normal">{id}</Td>
            <Td className="w-full min-w-28 wrap-anywhere">{name}</Td>
            <Td numeric>{words.formats.number(score, 6)}</Td>
            <Td numeric>{words.amount(report.steps[at].amount)}</Td>
          </tr>
        ))}
        <tr className="font-bold">
          <Th scope="row" colSpan={3}>
            {t('columns.total')}
          </Th>
          <Td numeric>{words.amount(report.spent)}</Td>
        </tr>
      </tbody>
    </Table>
  );
}
