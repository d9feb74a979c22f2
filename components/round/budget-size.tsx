import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormats } from '@/lib/i18n/use-formats';
import { isCommittee } from '@/lib/rounds/committee';

/** What a budget has to give: money, or in an election for a committee, seats. */
export function BudgetSize({ amount, currency }: { amount: string; currency: string }): ReactNode {
  const t = useTranslations('common');
  const formats = useFormats();
  return isCommittee({ currency })
    ? t('seats', { count: Number(amount) })
    : formats.money(amount, currency);
}
