import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Advanced } from '@/components/admin/advanced';
import { Section } from '@/components/admin/section';
import { TurnoutTable } from '@/components/admin/turnout-table';
import { ImportList } from '@/components/imports/import-list';
import { Upload } from '@/components/imports/upload';
import { LastDaysNotice } from '@/components/paper/last-days-notice';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { VoterList, VoterSearchForm } from '@/components/voters/voter-search';
import { turnoutOf } from '@/lib/domain/ballots/turnout';
import { listImports } from '@/lib/domain/imports/import-record';
import { closesSoon, isFrozen, sealsAt, takesPaper } from '@/lib/domain/rounds/phases';
import { pageNumber } from '@/lib/web/http/page-number';
import { readQuery } from '@/lib/web/http/search-params';
import { getFormats } from '@/lib/web/i18n/get-formats';
import { titled } from '../../../titled';
import { requireRound, type RoundPageProps } from '../require-round';
import { findPaperVoterAction } from './actions';

export const generateMetadata = titled('paper');

export default async function PaperPage(props: RoundPageProps): Promise<ReactNode> {
  const { round, home } = await requireRound(props.params, 'paper.enter', '/paper');
  const t = await getTranslations('paper');
  const imports = await getTranslations('imports');
  const { q, page, recorded, voided } = await readQuery(props.searchParams);
  const [turnout, batches] = await Promise.all([
    turnoutOf(round.id),
    listImports(round.id, ['paper']),
  ]);
  const isOpen = takesPaper(round);
  const seal = sealsAt(round);
  const deadline = seal && (await getFormats()).dateTime(seal);
  const batchPath = `${home}/paper/batch`;

  return (
    <>
      <PageHeader title={t('title')} lead={t('lead')} />
      <div className="space-y-6">
        {Number(recorded) > 0 && (
          <Notice tone="success" role="status">
            {t('recorded', { count: Number(recorded) })}
          </Notice>
        )}
        {voided && Number(voided) >= 0 && (
          <Notice tone="success" role="status">
            {t('void.done', { count: Number(voided) })}
          </Notice>
        )}
        <LastDaysNotice round={round} />
        {isOpen ? (
          <Section
            title={t('keyIn')}
            lead={deadline && !closesSoon(round) && t('deadline', { date: deadline })}
          >
            <VoterSearchForm action={findPaperVoterAction} slug={round.slug} query={q} autoFocus />
            {q && (
              <VoterList
                roundId={round.id}
                query={q}
                page={pageNumber(page)}
                path={`${home}/paper/voter`}
              />
            )}
          </Section>
        ) : (
          <Notice>{t(isFrozen(round) ? 'closed' : 'notYet')}</Notice>
        )}
        <div className="grid gap-6 lg:grid-cols-2">
          {isOpen && (
            <Section title={t('batches')} lead={imports('columns.paper')}>
              <Upload slug={round.slug} kind="paper" previewPath={batchPath} />
              <Advanced summary={t('box.summary')} fields={[]}>
                <p>{t('box.how')}</p>
              </Advanced>
            </Section>
          )}
          {(isOpen || !isFrozen(round)) && (
            <Section title={t('blank')} lead={`${t('blankLead')} ${isOpen ? '' : t('blankEarly')}`}>
              <ul className="space-y-2">
                {turnout.map(({ budget, name }) => (
                  <li key={budget}>
                    <a className="link" href={`${home}/paper/blank/${budget}`} download>
                      {t('blankLink', { budget: name })}
                    </a>
                  </li>
                ))}
              </ul>
              {round.latePaperDays === 0 && <p>{t('handIn')}</p>}
            </Section>
          )}
        </div>
        <ImportList imports={batches} path={batchPath} />
        {isFrozen(round) && (
          <Section title={t('turnout')}>
            <TurnoutTable turnout={turnout} />
          </Section>
        )}
      </div>
    </>
  );
}
