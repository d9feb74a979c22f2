import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Section } from '@/components/admin/section';
import { Checkbox } from '@/components/ui/choices';
import { FileField, Select, TextArea, TextField } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { DEFAULT_ACCENT } from '@/lib/domain/city/palette';
import { citySettings } from '@/lib/domain/city/settings';
import { locales } from '@/lib/platform/i18n/catalogue';
import { languageName } from '@/lib/platform/i18n/negotiate';
import { MAX_PICTURE_MEGABYTES } from '@/lib/platform/pictures/process';
import { requirePermission } from '@/lib/web/session/session';
import { titled } from '../titled';
import { updateCityAction } from './actions';

export const generateMetadata = titled('city');

type TextSetting =
  | 'name'
  | 'country'
  | 'contact'
  | 'mapTilesUrl'
  | 'mapAttribution'
  | `${'privacy' | 'accessibility'}Statement`;

export default async function CityPage(): Promise<ReactNode> {
  await requirePermission('city.manage', '/admin/city');
  const t = await getTranslations('admin.city');
  const city = await citySettings();
  const timeZones = new Set(['UTC', ...Intl.supportedValuesOf('timeZone'), city.timeZone]);
  const field = (name: TextSetting) => ({
    name,
    label: t(name),
    hint: t(`${name}Hint`),
    optional: name !== 'name',
    defaultValue: city[name] ?? '',
  });
  return (
    <div className="max-w-3xl">
      <PageHeader title={t('title')} lead={t('lead')} />
      <Form action={updateCityAction}>
        <Section title={t('basics')}>
          <TextField {...field('name')} />
          <TextField {...field('country')} />
          <Select
            name="timeZone"
            label={t('timeZone')}
            hint={t('timeZoneHint')}
            defaultValue={city.timeZone}
            options={[...timeZones].map((value) => ({ value, label: value.replaceAll('_', ' ') }))}
          />
          <Select
            name="locale"
            label={t('locale')}
            hint={t('localeHint')}
            defaultValue={city.locale}
            options={locales.map((value) => ({ value, label: languageName(value) }))}
          />
          <TextArea {...field('contact')} rows={3} />
        </Section>
        <Section title={t('look')}>
          <TextField
            name="accentColor"
            type="color"
            label={t('accentColor')}
            hint={t('accentColorHint')}
            defaultValue={city.accentColor ?? DEFAULT_ACCENT}
            inputClassName="h-12 max-w-28 cursor-pointer p-1!"
          />
          <FileField
            name="logo"
            accept="image/*"
            maxMegabytes={MAX_PICTURE_MEGABYTES}
            label={t('logo')}
            hint={t('logoHint')}
            optional
          />
          {city.logo && <Checkbox name="removeLogo" label={t('removeLogo')} />}
        </Section>
        <Section title={t('statements')} lead={t('statementsLead')}>
          <TextArea {...field('privacyStatement')} rows={7} />
          <TextArea {...field('accessibilityStatement')} rows={7} />
        </Section>
        <Section title={t('map')} lead={t('mapLead')}>
          <TextField {...field('mapTilesUrl')} inputMode="url" spellCheck={false} />
          <TextField {...field('mapAttribution')} />
        </Section>
        <SubmitButton size="large">{t('save')}</SubmitButton>
      </Form>
    </div>
  );
}
