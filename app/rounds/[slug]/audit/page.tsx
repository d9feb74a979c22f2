import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Addenda } from '@/components/audit/addenda';
import { AmendmentList } from '@/components/audit/amendment-list';
import { AuditFacts } from '@/components/audit/audit-facts';
import { EarlyCloseNotice } from '@/components/audit/early-close';
import { Recount } from '@/components/audit/recount';
import { TrackerLookUp } from '@/components/audit/tracker-look-up';
import { WaysIn } from '@/components/identity/ways-in';
import { Card } from '@/components/ui/card';
import { ClientMessages } from '@/components/ui/client-messages';
import { PageHeader } from '@/components/ui/page-header';
import type { BallotFigures } from '@/lib/core/bundle/ballot-figures';
import { parseFrozenSettings } from '@/lib/core/election/frozen-settings';
import { ballotFiguresOf } from '@/lib/domain/ballots/ballot-figures';
import { bundleFacts } from '@/lib/domain/results/published-bundle';
import { closingHashOf, earlyCloseOf } from '@/lib/domain/rounds/early-close';
import { addendaOf } from '@/lib/domain/rounds/list-addenda';
import { toPublicAmendment, amendmentsOf } from '@/lib/domain/rounds/list-amendments';
import { sealsAt } from '@/lib/domain/rounds/phases';
import { config } from '@/lib/platform/env/config';
import { getFormats } from '@/lib/web/i18n/get-formats';
import { roundOf, type RoundPageProps } from '../round-of';
import { findBallot } from './actions';

export async function generateMetadata(props: RoundPageProps): Promise<Metadata> {
  const [round, t] = await Promise.all([roundOf(props), getTranslations('audit')]);
  return { title: `${t('title')} – ${round.name}` };
}

export default async function AuditPage(props: RoundPageProps): Promise<ReactNode> {
  const round = await roundOf(props);
  const [t, formats] = await Promise.all([getTranslations('audit'), getFormats()]);
  const { slug, frozenSettings, fingerprint } = round;
  const header = (stage: 'early' | 'open' | 'published'): ReactNode => (
    <PageHeader
      title={t('title')}
      eyebrow={round.name}
      lead={t(`lead.${stage}`)}
      back={{ href: `/rounds/${slug}`, label: t('back') }}
    />
  );
  if (!frozenSettings || !fingerprint) return <div className="max-w-3xl">{header('early')}</div>;

  const settings = parseFrozenSettings(frozenSettings);
  const [facts, amendments] = await Promise.all([bundleFacts(round), amendmentsOf(round.id)]);
  const [earlyClose, logHash] = [await earlyCloseOf(round), await closingHashOf(round)];
  const figures = Object.entries(await ballotFiguresOf(round.id)).map(([name, count]) =>
    t(`figures.${name as keyof BallotFigures}`, { count }),
  );
  if (settings.latePaperDays) {
    figures.unshift(t('figures.latePaper', { time: formats.dateTime(sealsAt(round)!) }));
  }
  const path = `/api/v1/rounds/${slug}`;
  const [addendum] = (await addendaOf(round.id)).toReversed();
  const addenda = addendum && { url: `${path}/addenda.zip`, publicKey: addendum.publicKey };
  const bundle = facts ? { ...facts, fingerprint, url: `${path}/audit.zip`, addenda } : undefined;
  return (
    <div className="max-w-3xl">
      {header(bundle ? 'published' : 'open')}
      <div className="space-y-6">
        {earlyClose && <EarlyCloseNotice {...earlyClose} votingClosesAt={round.votingClosesAt} />}
        <ClientMessages namespaces={['audit']}>
          <Section title={t('lookUp.title')} lead={t(bundle ? 'lookUp.lead' : 'lookUp.notYet')}>
            {bundle && <TrackerLookUp slug={slug} bundle={bundle} askServer={findBallot} />}
          </Section>
          {bundle && (
            <Section
              title={t('recount.title')}
              lead={t('recount.lead', { size: formats.number(Math.ceil(bundle.size / 1e5) / 10) })}
            >
              <Recount bundle={bundle} />
            </Section>
          )}
        </ClientMessages>
        <Addenda round={round} />
        {amendments.length > 0 && (
          <Section title={t('amendments.title')}>
            <AmendmentList amendments={amendments.map(toPublicAmendment)} settings={settings} />
          </Section>
        )}
        {figures.length > 0 && (
          <Section title={t('figures.title')}>
            <ul className="list-disc space-y-2 pl-5">
              {figures.map((figure) => (
                <li key={figure}>{figure}</li>
              ))}
            </ul>
          </Section>
        )}
        {settings.projectOrder === 'lot' && (
          <Section title={(await getTranslations('identity.strength'))('title')}>
            <WaysIn access={settings.access} />
          </Section>
        )}
        <Section title={t('facts.title')} lead={t('facts.lead')}>
          <AuditFacts
            api={config().EVENSHARE_URL + path}
            {...{ settings, fingerprint, logHash, bundle }}
          />
        </Section>
      </div>
    </div>
  );
}

function Section({
  title,
  lead,
  children,
}: {
  title: string;
  lead?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Card as="section">
      <h2>{title}</h2>
      {lead && <p className="mt-2 text-muted">{lead}</p>}
      {children && <div className="mt-4">{children}</div>}
    </Card>
  );
}
