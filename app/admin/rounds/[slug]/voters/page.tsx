import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Section } from '@/components/admin/section';
import { ButtonLink } from '@/components/ui/button';
import { TextLink } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { VoterList, VoterSearchForm } from '@/components/voters/voter-search';
import { identificationOf } from '@/lib/core/election/identification';
import { districtsOf } from '@/lib/domain/budgets/districts';
import { openObjections } from '@/lib/domain/identity/likely-duplicates';
import { hasReached, isFrozen } from '@/lib/domain/rounds/phases';
import { voterCounts, type VoterCounts } from '@/lib/domain/voters/voter-counts';
import { can } from '@/lib/platform/access/permissions';
import type { Round } from '@/lib/platform/db/models';
import { pageNumber } from '@/lib/web/http/page-number';
import { readQuery } from '@/lib/web/http/search-params';
import { getFormats } from '@/lib/web/i18n/get-formats';
import { titled } from '../../../titled';
import { requireRound, type RoundPageProps } from '../require-round';
import { findVoterAction } from './actions';
import { RollForms } from './roll-forms';

export const generateMetadata = titled('voters');

export default async function VotersPage(props: RoundPageProps): Promise<ReactNode> {
  const { actor, round, home } = await requireRound(props.params, 'voter.find', '/voters');
  const t = await getTranslations('voters');
  const query = await readQuery(props.searchParams);
  const page = pageNumber(query.page);
  const manages = can(actor, 'voter.manage');
  const objections = manages ? (await openObjections(round.id)).length : 0;
  // Counting a large roll takes a moment, which a search should not wait for.
  const counts = query.q || page > 1 ? undefined : await voterCounts(round.id);

  return (
    <>
      <PageHeader
        title={t('title')}
        actions={
          manages &&
          !hasReached(round, 'counting') && (
            <>
              <ButtonLink href={`${home}/import`} variant="secondary">
                {t('importRoll')}
              </ButtonLink>
              {isFrozen(round) && (identificationOf(round).declaration || objections > 0) && (
                <ButtonLink href={`${home}/voters/checks`} variant="secondary">
                  {t('checks.link', { objections })}
                </ButtonLink>
              )}
              {round.codeVoting && (
                <ButtonLink href={`${home}/voters/codes`}>{t('codesLink')}</ButtonLink>
              )}
            </>
          )
        }
      />
      <div className="space-y-6">
        {counts && (
          <WhoMayVote
            round={round}
            counts={counts}
            settings={manages && !isFrozen(round) ? `${home}/settings` : undefined}
          />
        )}
        <VoterSearchForm action={findVoterAction} slug={round.slug} query={query.q} />
        <VoterList roundId={round.id} query={query.q} page={page} path={`${home}/voters`} />
        {manages && <RollForms round={round} isEmpty={counts?.voters === 0} />}
      </div>
    </>
  );
}

interface WhoMayVoteProps {
  round: Round;
  counts: VoterCounts;
  settings?: string;
}

async function WhoMayVote({ round, counts, settings }: WhoMayVoteProps): Promise<ReactNode> {
  const t = await getTranslations('voters');
  const formats = await getFormats();
  const ways = [
    round.codeVoting && t('ways.codes'),
    round.emailVoting !== 'off' && t(`ways.${round.emailVoting}`),
    round.oidcVoting && t('ways.oidc'),
    ...(['register', 'phoneOnRoll', 'declaration', 'stations'] as const).map(
      (way) => identificationOf(round)[way] && t(`ways.${way}`),
    ),
  ].filter((way) => typeof way === 'string');
  const missOut =
    counts.withoutDistrict > 0 && !round.districtChoice && (await districtsOf(round.id)).length > 0;
  return (
    <Section title={t('ways.title')}>
      <div className="grid gap-6 lg:grid-cols-2">
        <div className="space-y-2">
          {ways.length === 0 && <p className="font-semibold">{t('ways.none')}</p>}
          <ul className="list-disc pl-5">
            {ways.map((way) => (
              <li key={way}>{way}</li>
            ))}
          </ul>
          {settings && <TextLink href={settings}>{t('ways.change')}</TextLink>}
        </div>
        <dl className="flex flex-wrap content-start gap-x-8 gap-y-3">
          {(['onRoll', 'withEmail', 'withCode'] as const).map((name) => (
            <div key={name}>
              <dt className="text-sm text-muted">{t(`counts.${name}`)}</dt>
              <dd className="text-2xl font-bold tabular-nums">{formats.number(counts[name])}</dd>
            </div>
          ))}
        </dl>
      </div>
      {missOut && (
        <Notice tone="warning">
          {t('counts.withoutDistrict', { count: counts.withoutDistrict })}
        </Notice>
      )}
    </Section>
  );
}
