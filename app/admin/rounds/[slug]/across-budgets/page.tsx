import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { CheckboxGroup } from '@/components/admin/checkbox-group';
import { Section } from '@/components/admin/section';
import { RadioCards } from '@/components/ui/choices';
import { Select, TextField } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { ALLOWANCE_UNITS } from '@/lib/core/election/across-budgets';
import { districtsOf } from '@/lib/domain/budgets/districts';
import { listBudgets } from '@/lib/domain/budgets/list-budgets';
import { parentField } from '@/lib/domain/budgets/set-across-budgets';
import { acrossBudgetsOf } from '@/lib/domain/rounds/across-budgets';
import { isFrozen } from '@/lib/domain/rounds/phases';
import { titled } from '../../../titled';
import { requireRound, type RoundPageProps } from '../require-round';
import { setAcrossBudgetsAction } from './actions';

export const generateMetadata = titled('acrossBudgets');

const COUNT = {
  optional: true,
  inputMode: 'numeric',
  autoComplete: 'off',
  inputClassName: 'max-w-32',
} as const;

export default async function AcrossBudgetsPage({ params }: RoundPageProps): Promise<ReactNode> {
  const { round, home } = await requireRound(params, 'round.manage', '/across-budgets');
  if (isFrozen(round)) redirect(`${home}/budgets`);
  const admin = await getTranslations('admin');
  const t = await getTranslations('admin.acrossBudgets');
  const [districts, budgets, { maxDistricts, allowance }] = await Promise.all([
    districtsOf(round.id),
    listBudgets(round.id),
    acrossBudgetsOf(round),
  ]);
  return (
    <div className="max-w-3xl">
      <PageHeader
        back={{ href: `${home}/budgets`, label: admin('budgets.back') }}
        title={admin('titles.acrossBudgets')}
      />
      <Form action={setAcrossBudgetsAction} hiddenValues={{ roundId: round.id }}>
        {districts.length > 1 && (
          <>
            <Section title={t('nested')} lead={t('nestedLead')}>
              <div className="grid gap-4 sm:grid-cols-2">
                {districts.map(({ id, name, parentId }) => (
                  <div key={id}>
                    <input type="hidden" name="districts" value={id} />
                    <Select
                      name={parentField(id)}
                      label={t('within', { district: name })}
                      defaultValue={parentId ?? ''}
                      options={[
                        { value: '', label: t('withinNone') },
                        ...districts
                          .filter((other) => other.id !== id)
                          .map((other) => ({ value: other.id, label: other.name })),
                      ]}
                    />
                  </div>
                ))}
              </div>
            </Section>
            <Section title={t('several')} lead={t('severalLead')}>
              <TextField
                name="maxDistricts"
                label={t('maxDistricts')}
                defaultValue={maxDistricts}
                {...COUNT}
              />
            </Section>
          </>
        )}
        <Section title={t('allowance')} lead={t('allowanceLead')}>
          <TextField name="most" label={t('most')} defaultValue={allowance?.most} {...COUNT} />
          <RadioCards
            name="unit"
            label={t('unit')}
            columns={2}
            defaultValue={round.allowanceUnit}
            options={ALLOWANCE_UNITS.map((value) => ({ value, label: t(`units.${value}`) }))}
          />
          <CheckboxGroup
            name="budgets"
            label={t('budgets')}
            defaultValue={allowance?.budgets}
            options={budgets.map(({ publicId, name }) => ({ value: publicId, label: name }))}
          />
        </Section>
        <SubmitButton>{t('save')}</SubmitButton>
      </Form>
    </div>
  );
}
