import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { enterDetails } from '@/components/identity/actions';
import { ConfirmFirst, GuardianTick, IdentityPage } from '@/components/identity/identity-page';
import { SampleResidents } from '@/components/identity/sample-residents';
import { Details } from '@/components/ui/details';
import { TextField } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { FinishButton } from '@/components/voting/shared-computer';
import { citySettings } from '@/lib/domain/city/settings';
import { confirmedContact } from '@/lib/domain/identity/contact';
import { currentActor } from '@/lib/web/session/session';
import type { RoundPageProps } from '../../round-of';
import { roundOpenTo, titled } from '../open-round';

export const generateMetadata = titled('details');

export default async function DetailsPage(props: RoundPageProps): Promise<ReactNode> {
  const [round, { details, numberFormat, confirmBy }] = await roundOpenTo(props, 'register');
  if (confirmBy.length > 0 && !confirmedContact(await currentActor(), round, confirmBy)) {
    return <ConfirmFirst round={round} channels={confirmBy} next="details" />;
  }
  const [t, city] = await Promise.all([getTranslations('identity'), citySettings()]);
  return (
    <IdentityPage round={round} title={t('details.title')} lead={t('details.lead')}>
      {round.sampleCodes.length > 0 && <SampleResidents />}
      {confirmBy.length === 0 && <Notice>{t('details.oneVisit')}</Notice>}
      <Form action={enterDetails} hiddenValues={{ round: round.slug }} autoComplete="off">
        {details.map((name) => {
          const format = name === 'nationalNumber' ? numberFormat : undefined;
          return (
            <TextField
              key={name}
              name={name}
              label={t(`fields.${format ?? name}`)}
              hint={name === 'birthDate' ? t('fields.birthDateHint') : undefined}
              inputMode={format && format !== 'dni' ? 'numeric' : undefined}
              autoCorrect="off"
              spellCheck={false}
            />
          );
        })}
        <GuardianTick round={round} />
        <SubmitButton size="large" className="max-sm:w-full">
          {t('submit')}
        </SubmitButton>
      </Form>
      <Details summary={t('misuse.summary')}>
        <p>{t('misuse.body')}</p>
        <p className="whitespace-pre-line">{city.contact}</p>
      </Details>
      {confirmBy.length > 0 && (
        <FinishButton round={round.slug} label={t('signOut')} variant="quiet" />
      )}
    </IdentityPage>
  );
}
