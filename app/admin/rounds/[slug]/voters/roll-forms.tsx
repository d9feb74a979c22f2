import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Confirm } from '@/components/ui/confirm';
import { Details } from '@/components/ui/details';
import { Form, SubmitButton } from '@/components/ui/form';
import { DifferentPerson } from '@/components/voters/different-person';
import { DistrictSelect } from '@/components/voters/district-select';
import { VoterFields } from '@/components/voters/voter-fields';
import { districtsOf } from '@/lib/domain/budgets/districts';
import { hasReached } from '@/lib/domain/rounds/phases';
import type { Round } from '@/lib/platform/db/models';
import { addVoterAction, eraseRollAction } from './actions';

/** Adding one person, and erasing everybody, as far as the round's phase allows. */
export async function RollForms({
  round,
  isEmpty,
}: {
  round: Round;
  isEmpty: boolean;
}): Promise<ReactNode> {
  const t = await getTranslations('voters');
  const hiddenValues = { slug: round.slug, roundId: round.id };
  return (
    <>
      {!hasReached(round, 'counting') && (
        <Details summary={t('add.summary')}>
          <Form action={addVoterAction} hiddenValues={hiddenValues} className="max-w-xl space-y-4">
            <VoterFields round={round} />
            <DistrictSelect districts={await districtsOf(round.id)} />
            <DifferentPerson label={t('add.different')} />
            <SubmitButton>{t('add.submit')}</SubmitButton>
          </Form>
        </Details>
      )}
      {round.phase !== 'voting' && (
        <Form action={eraseRollAction} hiddenValues={hiddenValues}>
          {!isEmpty && (
            <Confirm
              label={t('erase.label')}
              question={t('erase.question')}
              confirmLabel={t('erase.confirm')}
            >
              <p>{t('erase.body')}</p>
            </Confirm>
          )}
        </Form>
      )}
    </>
  );
}
