import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Facts } from '@/components/admin/facts';
import { Section } from '@/components/admin/section';
import { Confirm } from '@/components/ui/confirm';
import { TextArea, TextField } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import type { VoterDetails } from '@/lib/domain/voters/find-voters';
import {
  decideStrikeAction,
  reclaimAction,
  strikeAction,
  undoReclaimAction,
} from '../checks/actions';

interface StandingProps {
  voter: VoterDetails;
  mayChange: boolean;
}

export function Striking({ voter, mayChange }: StandingProps): ReactNode {
  const t = useTranslations('voters.strike');
  const hiddenValues = { roundId: voter.roundId, voterId: voter.id };
  const { strike } = voter;
  const isStruck = strike && !strike.restored;
  return (
    <>
      {strike && (
        <Section title={t(isStruck ? 'struck' : 'restored')}>
          <Facts
            facts={(['reason', 'objection', 'answer'] as const).map((part) => [
              t(part),
              strike[part],
            ])}
          />
          {isStruck && mayChange && (
            <Form action={decideStrikeAction} hiddenValues={hiddenValues} className="space-y-4">
              <TextArea name="answer" label={t('answerLabel')} rows={2} />
              <div className="flex flex-wrap gap-3">
                <SubmitButton name="outcome" value="restore">
                  {t('restore')}
                </SubmitButton>
                {strike.objection && !strike.answer && (
                  <SubmitButton name="outcome" value="uphold" variant="secondary">
                    {t('uphold')}
                  </SubmitButton>
                )}
              </div>
            </Form>
          )}
        </Section>
      )}
      {mayChange && (
        <Form action={strikeAction} hiddenValues={hiddenValues}>
          {!isStruck && (
            <Confirm
              label={t('label')}
              question={t('question')}
              confirmLabel={t('confirm')}
              variant="quiet"
            >
              <p>{t('body')}</p>
              <TextArea name="reason" label={t('reason')} hint={t('reasonHint')} rows={2} />
            </Confirm>
          )}
        </Form>
      )}
    </>
  );
}

/** For a resident at the desk who says that somebody else has voted as them. */
export function Reclaiming({
  voter,
  byDetails,
}: {
  voter: VoterDetails;
  byDetails: boolean;
}): ReactNode {
  const t = useTranslations('voters.reclaim');
  const hiddenValues = { roundId: voter.roundId, voterId: voter.id };
  const { clearedContact: contact } = voter;
  return (
    <Section
      title={t('title')}
      lead={
        contact === null || !byDetails ? t('lead') : contact ? t('cleared', { contact }) : t('shut')
      }
    >
      <Form action={reclaimAction} hiddenValues={hiddenValues}>
        <Confirm label={t('label')} question={t('question')} confirmLabel={t('confirm')}>
          {byDetails && (
            <TextField
              name="contact"
              label={t('contact')}
              hint={t('contactHint')}
              optional
              autoComplete="off"
            />
          )}
        </Confirm>
      </Form>
      {contact !== null && (
        <Form action={undoReclaimAction} hiddenValues={hiddenValues}>
          <SubmitButton variant="quiet">{t('undo')}</SubmitButton>
        </Form>
      )}
    </Section>
  );
}
