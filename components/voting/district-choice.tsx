import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { RadioCards } from '@/components/ui/choices';
import { Form, SubmitButton } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { districtsAround } from '@/lib/domain/rounds/across-budgets';
import type { Round } from '@/lib/platform/db/models';
import { pickDistrict } from './actions';

interface DistrictChoiceProps {
  round: Round;
  districts: readonly { id: string; name: string; parentId: string | null }[];
}

export function DistrictChoice({ round, districts }: DistrictChoiceProps): ReactNode {
  const t = useTranslations('ballot.district');
  return (
    <div className="mx-auto max-w-xl">
      <PageHeader eyebrow={round.name} title={t('title')} lead={t('lead')} />
      <Form action={pickDistrict} hiddenValues={{ round: round.slug }}>
        <RadioCards
          name="districtId"
          label={t('label')}
          hideLabel
          columns={districts.length > 6 ? 2 : 1}
          options={districts.map(({ id, name }) => {
            const around = districtsAround(id, districts).map((district) => district.name);
            const hint = around.length > 0 && t('within', { districts: around.join(', ') });
            return { value: id, label: name, hint };
          })}
        />
        <Notice tone="warning">{t('final')}</Notice>
        <SubmitButton size="large" className="max-sm:w-full">
          {t('submit')}
        </SubmitButton>
      </Form>
    </div>
  );
}
