import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { TextArea } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { FinishButton } from '@/components/voting/shared-computer';
import { findStrike } from '@/lib/domain/identity/objection';
import { readQuery } from '@/lib/web/http/search-params';
import { currentActor } from '@/lib/web/session/session';
import { roundOf, type RoundPageProps } from '../round-of';
import { objectAction } from './actions';

export async function generateMetadata(): Promise<Metadata> {
  const title = (await getTranslations('identity.struck'))('pageTitle');
  return { title, robots: { index: false }, referrer: 'strict-origin' };
}

export default async function ObjectionPage(props: RoundPageProps): Promise<ReactNode> {
  const round = await roundOf(props);
  const t = await getTranslations('identity.struck');
  const { key = '' } = await readQuery(props.searchParams);
  const strike = await findStrike(round, key);
  const state = strike ? (strike.restored ? 'restored' : 'struck') : 'unknown';
  const said = (['reason', 'objection', 'answer'] as const).filter((part) => strike?.[part]);
  const isWaiting = state === 'struck' && !strike?.answer;
  const { voter, contact } = await currentActor();
  return (
    <div className="mx-auto max-w-xl space-y-6">
      <PageHeader eyebrow={round.name} title={t(`${state}.title`)} lead={t(`${state}.lead`)} />
      {said.map((part) => (
        <Card as="section" key={part}>
          <h2 className="mb-2 text-xl">{t(part)}</h2>
          <p className="whitespace-pre-line">{strike?.[part]}</p>
        </Card>
      ))}
      {isWaiting && round.phase !== 'voting' && <Notice tone="warning">{t('sealed')}</Notice>}
      {isWaiting && round.phase === 'voting' && strike?.objection && (
        <Notice tone="success" role="status">
          {t('received')}
        </Notice>
      )}
      {isWaiting && round.phase === 'voting' && !strike?.objection && (
        <Form action={objectAction} hiddenValues={{ round: round.slug, key }}>
          <TextArea name="objection" label={t('label')} hint={t('hint')} />
          <SubmitButton size="large" className="max-sm:w-full">
            {t('submit')}
          </SubmitButton>
        </Form>
      )}
      {(voter || contact) && (
        <FinishButton round={round.slug} label={t('signOut')} variant="quiet" />
      )}
    </div>
  );
}
