import { ArrowRight } from 'lucide-react';
import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Form, SubmitButton } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { ForgetAllDrafts } from '@/components/voting/forget-drafts';
import { VotingShut } from '@/components/voting/voting-shut';
import { votePath } from '@/lib/domain/rounds/paths';
import { takesBallots } from '@/lib/domain/rounds/phases';
import { currentActor } from '@/lib/web/session/session';
import { currentStation } from '@/lib/web/session/station-cookie';
import { startVisit } from './actions';

export async function generateMetadata(): Promise<Metadata> {
  return {
    title: (await getTranslations('ballot.station'))('pageTitle'),
    robots: { index: false },
  };
}

/** What a station shows between voters. */
export default async function StationPage(): Promise<ReactNode> {
  const t = await getTranslations('ballot.station');
  const station = await currentStation();
  if (station && (await currentActor()).station) redirect(votePath(station.round.slug));
  return (
    <div className="mx-auto max-w-xl">
      <ForgetAllDrafts />
      {!station && <PageHeader title={t('pageTitle')} lead={t('none')} />}
      {station && !takesBallots(station.round) && <VotingShut round={station.round} />}
      {station && takesBallots(station.round) && (
        <>
          <PageHeader
            eyebrow={station.round.name}
            title={t('title', { number: station.number })}
            lead={t('lead')}
          />
          <Form action={startVisit} hiddenValues={{ round: station.round.slug }}>
            <SubmitButton size="large" className="w-full">
              {t('start')}
              <ArrowRight />
            </SubmitButton>
          </Form>
        </>
      )}
    </div>
  );
}
