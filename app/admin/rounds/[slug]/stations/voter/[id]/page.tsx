import { getTranslations } from 'next-intl/server';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { Facts } from '@/components/admin/facts';
import { Section } from '@/components/admin/section';
import { Form, SubmitButton } from '@/components/ui/form';
import { TextLink } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { VoterFacts } from '@/components/voters/voter-facts';
import { voterLabel } from '@/components/voters/voter-label';
import { ballotsOfVoter, hasBallotLeft } from '@/lib/domain/stations/hand-over';
import { listStations } from '@/lib/domain/stations/stations';
import { findVoter } from '@/lib/domain/voters/find-voters';
import { titled } from '../../../../../titled';
import { requireRound, type RoundPageProps } from '../../../require-round';
import { handOverAction } from '../../actions';

export const generateMetadata = titled('stations');

export default async function HandOverPage({
  params,
}: RoundPageProps<{ id: string }>): Promise<ReactNode> {
  const { round, home } = await requireRound(params, 'station.run', '/stations');
  const t = await getTranslations('admin.stations');
  const voter = (await findVoter(round.id, (await params).id)) ?? notFound();
  const ballots = await ballotsOfVoter(round, voter);
  const free = (await listStations(round.id)).filter(({ state }) => state === 'free');
  return (
    <>
      <PageHeader
        back={{ href: `${home}/stations`, label: t('title') }}
        title={voterLabel(voter) ?? (await getTranslations('voters'))('nameless')}
      />
      <div className="max-w-2xl space-y-6">
        <Section title={t('check')} lead={t('checkLead')}>
          <VoterFacts voter={voter} />
        </Section>
        <Section title={t('ballots')}>
          <Facts facts={ballots.map(({ budget, cast }) => [budget.name, t(`cast.${cast}`)])} />
          {ballots.some(({ cast }) => cast === 'online') && (
            <Notice>
              {t.rich('neverReplaces', {
                link: (text) => <TextLink href={`${home}/voters/${voter.id}`}>{text}</TextLink>,
              })}
            </Notice>
          )}
          {hasBallotLeft(round, voter, ballots) && (
            <Form
              action={handOverAction}
              hiddenValues={{ slug: round.slug, voterId: voter.id }}
              className="flex flex-wrap gap-3"
            >
              {free.length === 0 && <Notice tone="warning">{t('noneFree')}</Notice>}
              {free.map(({ id, number }) => (
                <SubmitButton key={id} name="stationId" value={id}>
                  {t('handOver', { number })}
                </SubmitButton>
              ))}
            </Form>
          )}
        </Section>
      </div>
    </>
  );
}
