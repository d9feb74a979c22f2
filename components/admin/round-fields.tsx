import { useTimeZone, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Checkbox, RadioCards } from '@/components/ui/choices';
import { TextArea, TextField } from '@/components/ui/fields';
import { TextLink } from '@/components/ui/link';
import { datesAhead, isDeadline, usesDate } from '@/lib/domain/rounds/round-dates';
import { cityProviders } from '@/lib/platform/access/city-account';
import { EmailVoting, type Round } from '@/lib/platform/db/models';
import { Advanced } from './advanced';
import { DateTimeField } from './date-time-field';
import { Section } from './section';

interface RoundFieldsProps {
  /** Absent while the round is being made. */
  round?: Round;
  /** Goes after the name: the money. */
  children: ReactNode;
}

export function RoundFields({ round, children }: RoundFieldsProps): ReactNode {
  const t = useTranslations('admin.round');
  const timeZone = useTimeZone() ?? 'UTC';
  const checkbox = (
    name: 'codeVoting' | 'oidcVoting' | 'districtChoice' | 'separateTrackers',
  ): ReactNode => (
    <Checkbox
      name={name}
      label={t(name)}
      hint={t(
        name === 'oidcVoting' && cityProviders().length === 0 ? 'oidcMissing' : `${name}Hint`,
      )}
      defaultChecked={round?.[name] ?? name === 'codeVoting'}
    />
  );
  return (
    <>
      <Section title={t('about')}>
        <TextField name="name" label={t('name')} hint={t('nameHint')} defaultValue={round?.name} />
        <TextArea
          name="description"
          label={t('description')}
          hint={t('descriptionHint')}
          optional
          rows={3}
          defaultValue={round?.description}
        />
        <Advanced summary={t('aboutMore')} fields={['slug', 'categories', 'endorsementsNeeded']}>
          <TextArea
            name="categories"
            label={t('categories')}
            hint={t('categoriesHint')}
            optional
            rows={4}
            defaultValue={round?.categories.join('\n')}
          />
          <TextField
            name="endorsementsNeeded"
            label={t('endorsementsNeeded')}
            hint={t('endorsementsNeededHint')}
            optional
            inputMode="numeric"
            defaultValue={round?.endorsementsNeeded || undefined}
            inputClassName="max-w-48"
          />
          {(!round || round.phase === 'draft') && (
            <TextField
              name="slug"
              label={t('slug')}
              hint={t('slugHint')}
              optional
              defaultValue={round?.slug}
            />
          )}
        </Advanced>
      </Section>
      {children}
      <Section
        title={t('dates')}
        lead={t.rich('datesLead', {
          timeZone: timeZone.replaceAll('_', ' '),
          city: (text) => <TextLink href="/admin/city">{text}</TextLink>,
        })}
      >
        {datesAhead(round?.phase)
          .filter((name) => usesDate(round, name))
          .map((name) => (
            <DateTimeField
              key={name}
              name={name}
              label={t(name)}
              hint={name === 'votingClosesAt' ? t('closesHint') : undefined}
              moment={round?.[name]}
              usualTime={isDeadline(name) ? '23:59' : '09:00'}
              optional
            />
          ))}
        <Advanced summary={t('datesMore')} fields={['latePaperDays']}>
          <TextField
            name="latePaperDays"
            label={t('latePaperDays')}
            hint={t('latePaperDaysHint')}
            optional
            inputMode="numeric"
            defaultValue={round?.latePaperDays || undefined}
            inputClassName="max-w-48"
          />
        </Advanced>
      </Section>
      <Section title={t('access')} lead={t('accessLead')}>
        {checkbox('codeVoting')}
        {checkbox('oidcVoting')}
        <RadioCards
          name="emailVoting"
          label={t('emailVoting')}
          defaultValue={round?.emailVoting ?? 'off'}
          options={Object.values(EmailVoting).map((value) => ({
            value,
            label: t(`emailWays.${value}.label`),
            hint: t(`emailWays.${value}.hint`),
          }))}
        />
        <p>
          {round
            ? t.rich('identification', {
                link: (text) => (
                  <TextLink href={`/admin/rounds/${round.slug}/settings/identification`}>
                    {text}
                  </TextLink>
                ),
              })
            : t('identificationLater')}
        </p>
        <Advanced summary={t('accessMore')} fields={[]}>
          {checkbox('districtChoice')}
          {checkbox('separateTrackers')}
        </Advanced>
      </Section>
    </>
  );
}
