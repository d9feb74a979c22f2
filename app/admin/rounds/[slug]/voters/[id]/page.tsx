import { getTranslations } from 'next-intl/server';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { Section } from '@/components/admin/section';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Confirm } from '@/components/ui/confirm';
import { Details } from '@/components/ui/details';
import { Form, SubmitButton } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { VoterFacts } from '@/components/voters/voter-facts';
import { VoterFields } from '@/components/voters/voter-fields';
import { voterLabel } from '@/components/voters/voter-label';
import { allowsReclaiming, restsOnDetails } from '@/lib/domain/identity/put-right';
import { hasReached, isFrozen, takesPaper } from '@/lib/domain/rounds/phases';
import { findVoter } from '@/lib/domain/voters/find-voters';
import { can } from '@/lib/platform/access/permissions';
import { titled } from '../../../../titled';
import { requireRound, type RoundPageProps } from '../../require-round';
import {
  correctVoterAction,
  reissueCodeAction,
  removeVoterAction,
  revokeCodeAction,
} from '../actions';
import { Reclaiming, Striking } from './standing';

export const generateMetadata = titled('voters');

export default async function VoterPage({
  params,
}: RoundPageProps<{ id: string }>): Promise<ReactNode> {
  const { actor, round, home } = await requireRound(params, 'voter.find', '/voters');
  const t = await getTranslations('voters');
  const voter = (await findVoter(round.id, (await params).id)) ?? notFound();
  const manages = can(actor, 'voter.manage') && !hasReached(round, 'counting');
  const hiddenValues = { slug: round.slug, roundId: round.id, voterId: voter.id };
  const works = voter.codes.some(({ revoked }) => !revoked);
  const code = works ? 'works' : voter.codes.length > 0 ? 'revoked' : 'none';

  return (
    <>
      <PageHeader
        back={{ href: `${home}/voters`, label: t('voter.back') }}
        title={voterLabel(voter) ?? t('nameless')}
        actions={
          takesPaper(round) && (
            <ButtonLink href={`${home}/paper/voter/${voter.id}`}>{t('voter.paper')}</ButtonLink>
          )
        }
      />
      <div className="max-w-2xl space-y-6">
        <Card>
          <VoterFacts voter={voter} />
        </Card>
        {round.codeVoting && (
          <Section title={`${t('fields.code')}: ${t(`code.${code}`)}`} lead={t('voter.codeLead')}>
            {manages && (
              <Form action={reissueCodeAction} hiddenValues={hiddenValues}>
                {works ? (
                  <Confirm
                    label={t('voter.reissue')}
                    question={t('voter.reissueQuestion')}
                    confirmLabel={t('voter.reissueConfirm')}
                  />
                ) : (
                  <SubmitButton variant="secondary">{t('voter.issue')}</SubmitButton>
                )}
              </Form>
            )}
            {manages && works && (
              <Form action={revokeCodeAction} hiddenValues={hiddenValues}>
                <Confirm
                  label={t('voter.revoke')}
                  question={t('voter.revokeQuestion')}
                  confirmLabel={t('voter.revokeConfirm')}
                >
                  <p>{t('voter.revokeBody')}</p>
                </Confirm>
              </Form>
            )}
          </Section>
        )}
        {round.phase === 'voting' && allowsReclaiming(round) && (
          <Reclaiming voter={voter} byDetails={restsOnDetails(round)} />
        )}
        <Striking voter={voter} mayChange={manages && round.phase === 'voting'} />
        {manages && voter.source === 'roll' && (
          <Details summary={t('correct.summary')}>
            <Form action={correctVoterAction} hiddenValues={hiddenValues} className="space-y-4">
              <p className="text-muted">{t('correct.lead')}</p>
              <VoterFields round={round} voter={voter} />
              <SubmitButton>{t('correct.submit')}</SubmitButton>
            </Form>
          </Details>
        )}
        {manages && !isFrozen(round) && (
          <Form action={removeVoterAction} hiddenValues={hiddenValues}>
            <Confirm
              label={t('voter.remove')}
              question={t('voter.removeQuestion')}
              confirmLabel={t('voter.removeConfirm')}
            />
          </Form>
        )}
      </div>
    </>
  );
}
