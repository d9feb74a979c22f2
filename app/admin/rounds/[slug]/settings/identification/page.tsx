import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { CheckboxGroup } from '@/components/admin/checkbox-group';
import { Section } from '@/components/admin/section';
import { Checkbox } from '@/components/ui/choices';
import { Select, TextArea, TextField } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import {
  type Channel,
  CHANNELS,
  identificationOf,
  NUMBER_FORMATS,
  REGISTER_DETAILS,
} from '@/lib/core/election/identification';
import { isFrozen } from '@/lib/domain/rounds/phases';
import { sendsSms } from '@/lib/platform/sms/gateway';
import { titled } from '../../../../titled';
import { requireRound, type RoundPageProps } from '../../require-round';
import { setIdentificationAction } from './actions';

export const generateMetadata = titled('identification');

const SMS_PER_DAY = 2000;
/** Folds away what follows a box that is not ticked. */
const WHEN_TICKED = 'space-y-5 [:not(:has(:checked))+&]:hidden';

export default async function IdentificationPage({ params }: RoundPageProps): Promise<ReactNode> {
  const { round, home } = await requireRound(params, 'round.manage', '/settings/identification');
  if (isFrozen(round)) redirect(`${home}/settings`);
  const t = await getTranslations('voters.identification');
  const words = await getTranslations();
  const { register, phoneOnRoll, declaration, stations, sms, household, ages } =
    identificationOf(round);
  const channels = (name: string, chosen?: readonly Channel[], hint?: string): ReactNode => (
    <CheckboxGroup
      name={name}
      label={t('confirmBy')}
      hint={hint}
      options={CHANNELS.map((value) => ({ value, label: t(`channels.${value}`) }))}
      defaultValue={chosen ?? (sendsSms() ? CHANNELS : ['email'])}
    />
  );
  const number = (
    name: 'perDay' | 'household' | 'minAge' | 'maxAge' | 'guardianUnder',
    value?: number,
  ): ReactNode => (
    <TextField
      name={name}
      label={t(name)}
      hint={t(`${name}Hint`)}
      optional={name !== 'perDay'}
      inputMode="numeric"
      defaultValue={value}
      inputClassName="max-w-40"
    />
  );
  return (
    <div className="max-w-3xl">
      <PageHeader
        back={{ href: `${home}/settings`, label: words('admin.titles.settings') }}
        title={words('admin.titles.identification')}
        lead={t('lead')}
      />
      <Form action={setIdentificationAction} hiddenValues={{ roundId: round.id }}>
        <Section title={t('ways')}>
          <Checkbox
            name="register"
            label={t('register')}
            hint={t('registerHint')}
            defaultChecked={Boolean(register)}
          />
          <div className={`${WHEN_TICKED} sm:pl-9`}>
            <CheckboxGroup
              name="details"
              label={t('details')}
              hint={t('detailsHint')}
              options={REGISTER_DETAILS.map((value) => ({
                value,
                label: words(`voters.fields.${value}`),
              }))}
              defaultValue={register?.details ?? ['nationalNumber', 'surname']}
            />
            <Select
              name="numberFormat"
              label={t('numberFormat')}
              hint={t('numberFormatHint')}
              defaultValue={register?.numberFormat}
              options={[
                { value: '', label: t('anyNumber') },
                ...NUMBER_FORMATS.map((value) => ({
                  value,
                  label: words(`identity.fields.${value}`),
                })),
              ]}
            />
            {channels('registerConfirmBy', register?.confirmBy, t('confirmByHint'))}
          </div>
          <Checkbox
            name="phoneOnRoll"
            label={t('phoneOnRoll')}
            hint={t('phoneOnRollHint')}
            defaultChecked={phoneOnRoll}
          />
          <Checkbox
            name="declaration"
            label={t('declaration')}
            hint={t('declarationHint')}
            defaultChecked={Boolean(declaration)}
          />
          <div className={`${WHEN_TICKED} sm:pl-9`}>
            <TextArea
              name="statement"
              label={t('statement')}
              hint={t('statementHint')}
              rows={3}
              defaultValue={declaration?.statement}
            />
            {channels('declarationConfirmBy', declaration?.confirmBy)}
          </div>
          <Checkbox
            name="stations"
            label={t('stations')}
            hint={t('stationsHint')}
            defaultChecked={stations}
          />
        </Section>
        <Section title={t('sms')} lead={t(sendsSms() ? 'smsLead' : 'noGateway')}>
          <TextField
            name="countries"
            label={t('countries')}
            hint={t('countriesHint')}
            defaultValue={sms?.countries.join(', ')}
            inputClassName="uppercase"
          />
          {number('perDay', sms?.perDay ?? SMS_PER_DAY)}
        </Section>
        <Section title={t('people')}>
          {number('household', household)}
          {number('minAge', ages?.min)}
          {number('maxAge', ages?.max)}
          {number('guardianUnder', ages?.guardianUnder)}
          <TextField
            name="ageOn"
            type="date"
            label={t('ageOn')}
            hint={t('ageOnHint')}
            defaultValue={ages?.on}
            inputClassName="max-w-56"
          />
        </Section>
        <SubmitButton size="large">{words('admin.settings.save')}</SubmitButton>
      </Form>
    </div>
  );
}
