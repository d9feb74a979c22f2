import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Section } from '@/components/admin/section';
import { Badge } from '@/components/ui/badge';
import { Confirm } from '@/components/ui/confirm';
import { Form, SubmitButton } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { VoterList, VoterSearchForm } from '@/components/voters/voter-search';
import { identificationOf } from '@/lib/core/election/identification';
import { takesBallots } from '@/lib/domain/rounds/phases';
import { HAND_OVER_MINUTES, listStations, STATION_HOURS } from '@/lib/domain/stations/stations';
import { pageNumber } from '@/lib/web/http/page-number';
import { readQuery } from '@/lib/web/http/search-params';
import { titled } from '../../../titled';
import { requireRound, type RoundPageProps } from '../require-round';
import { changeStationAction, findStationVoterAction, openStationAction } from './actions';

export const generateMetadata = titled('stations');

export default async function StationsPage(props: RoundPageProps): Promise<ReactNode> {
  const { round, home } = await requireRound(props.params, 'station.run', '/stations');
  const t = await getTranslations('admin.stations');
  const { q, page, ready } = await readQuery(props.searchParams);
  const isUsed = identificationOf(round).stations;
  if (!isUsed || !takesBallots(round)) {
    return <PageHeader title={t('title')} lead={t(isUsed ? 'notOpen' : 'notUsed')} />;
  }
  const stations = await listStations(round.id);
  const handed = stations.find(({ number }) => String(number) === ready);
  return (
    <>
      <PageHeader title={t('title')} lead={t('lead')} />
      <div className="max-w-3xl space-y-6">
        {handed?.state === 'handed-over' && (
          <Notice tone="success" role="status">
            {t('ready', { number: handed.number, minutes: HAND_OVER_MINUTES })}
          </Notice>
        )}
        {stations.length > 0 && (
          <Section title={t('next')}>
            <VoterSearchForm
              action={findStationVoterAction}
              slug={round.slug}
              query={q}
              autoFocus
            />
            {q && (
              <VoterList
                roundId={round.id}
                query={q}
                page={pageNumber(page)}
                path={`${home}/stations/voter`}
              />
            )}
          </Section>
        )}
        <Section title={t('devices')} lead={t('devicesLead')}>
          <ul className="divide-y divide-line empty:hidden">
            {stations.map(({ id, number, state }) => (
              <li key={id} className="py-3">
                <Form
                  action={changeStationAction}
                  hiddenValues={{ roundId: round.id, stationId: id }}
                  className="flex flex-wrap items-center gap-3"
                >
                  <span className="font-bold">{t('station', { number })}</span>
                  <Badge tone={state === 'free' ? 'success' : 'warning'}>
                    {t(`state.${state}`)}
                  </Badge>
                  <SubmitButton
                    name="step"
                    value={state === 'free' ? 'close' : 'clear'}
                    variant="secondary"
                    size="small"
                    className="ms-auto"
                  >
                    {t(state === 'free' ? 'close' : 'clear', { number })}
                  </SubmitButton>
                </Form>
              </li>
            ))}
          </ul>
          <Form action={openStationAction} hiddenValues={{ roundId: round.id }}>
            <Confirm
              label={t('open.label')}
              question={t('open.question')}
              confirmLabel={t('open.yes')}
            >
              <p>{t('open.body', { hours: STATION_HOURS })}</p>
            </Confirm>
          </Form>
        </Section>
      </div>
    </>
  );
}
