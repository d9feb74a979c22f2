import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FileField, TextField } from '@/components/ui/fields';
import { MAX_PICTURE_MEGABYTES } from '@/lib/platform/pictures/process';

/** A picture and what it shows, as residents and staff add one. */
export function PictureFields(): ReactNode {
  const t = useTranslations('propose.pictures');
  return (
    <>
      <FileField
        name="photo"
        label={t('photo')}
        hint={t('photoHint', { megabytes: MAX_PICTURE_MEGABYTES })}
        accept="image/jpeg,image/png,image/webp"
        maxMegabytes={MAX_PICTURE_MEGABYTES}
      />
      <TextField name="altText" label={t('alt')} hint={t('altHint')} autoComplete="off" />
    </>
  );
}
