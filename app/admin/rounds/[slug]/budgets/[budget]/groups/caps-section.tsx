import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Section } from '@/components/admin/section';
import { TextField } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import type { CategoryCap } from '@/lib/core/counting/options';
import { toTyped } from '@/lib/domain/budgets/typed-amount';
import { setCapsAction } from './actions';

interface CapsSectionProps {
  budgetId: string;
  currency: string;
  categories: readonly string[];
  caps: readonly CategoryCap[];
}

export function CapsSection({ budgetId, currency, caps, ...props }: CapsSectionProps): ReactNode {
  const t = useTranslations('admin.groups.caps');
  const capOf = new Map(caps.map(({ category, cap }) => [category, toTyped(cap)]));
  const categories = [...new Set([...props.categories, ...capOf.keys()])];
  if (categories.length === 0) return <Section title={t('title')}>{t('none')}</Section>;
  return (
    <Section title={t('title')} lead={t('lead')}>
      <Form action={setCapsAction} hiddenValues={{ budgetId }} className="space-y-4">
        <div className="grid items-end gap-4 sm:grid-cols-2">
          {categories.map((category, at) => (
            <div key={category}>
              <input type="hidden" name="categories" value={category} />
              <TextField
                name={`cap-${at}`}
                label={category}
                unit={currency}
                inputMode="decimal"
                autoComplete="off"
                defaultValue={capOf.get(category) ?? ''}
              />
            </div>
          ))}
        </div>
        <SubmitButton variant="secondary">{t('save')}</SubmitButton>
      </Form>
    </Section>
  );
}
