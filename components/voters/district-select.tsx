import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Select } from '@/components/ui/fields';

interface DistrictSelectProps {
  districts: readonly { id: string; name: string }[];
  /** What choosing none means. */
  none?: string;
}

export function DistrictSelect({ districts, none }: DistrictSelectProps): ReactNode {
  const t = useTranslations('voters.fields');
  if (districts.length === 0) return null;
  const options = districts.map(({ id, name }) => ({ value: id, label: name }));
  return (
    <Select
      name="districtId"
      label={t('district')}
      options={[{ value: '', label: none ?? t('noDistrict') }, ...options]}
    />
  );
}
