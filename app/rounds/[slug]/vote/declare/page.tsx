import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { declareOneself } from '@/components/identity/actions';
import { ConfirmFirst, GuardianTick, IdentityPage } from '@/components/identity/identity-page';
import { Checkbox } from '@/components/ui/choices';
import { TextArea, TextField } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import { FinishButton } from '@/components/voting/shared-computer';
import { confirmedContact } from '@/lib/domain/identity/contact';
import { currentActor } from '@/lib/web/session/session';
import type { RoundPageProps } from '../../round-of';
import { roundOpenTo, titled } from '../open-round';

export const generateMetadata = titled('declare');

export default async function DeclarePage(props: RoundPageProps): Promise<ReactNode> {
  const [round, { statement, confirmBy }] = await roundOpenTo(props, 'declaration');
  if (!confirmedContact(await currentActor(), round, confirmBy)) {
    return <ConfirmFirst round={round} channels={confirmBy} next="declare" />;
  }
  const t = await getTranslations('identity');
  return (
    <IdentityPage round={round} title={t('declare.title')} lead={t('declare.lead')}>
      <Form action={declareOneself} hiddenValues={{ round: round.slug }}>
        <TextField name="firstName" label={t('fields.firstName')} autoComplete="given-name" />
        <TextField name="surname" label={t('fields.surname')} autoComplete="family-name" />
        <TextArea
          name="address"
          label={t('fields.address')}
          rows={2}
          autoComplete="street-address"
        />
        <TextField
          name="birthDate"
          label={t('fields.birthDate')}
          hint={t('fields.birthDateHint')}
          autoComplete="bday"
        />
        <GuardianTick round={round} />
        <Checkbox name="agrees" label={<span className="whitespace-pre-line">{statement}</span>} />
        <SubmitButton size="large" className="max-sm:w-full">
          {t('submit')}
        </SubmitButton>
      </Form>
      <FinishButton round={round.slug} label={t('signOut')} variant="quiet" />
    </IdentityPage>
  );
}
