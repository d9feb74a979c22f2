import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { isCommittee, type RoundUnit } from '@/lib/core/election/round-kind';
import { useFormats } from '@/lib/web/i18n/use-formats';

/** What a budget has to give: money, or in an election for a committee, seats. */
export function BudgetSize({ amount, round }: { amount: string; round: RoundUnit }): ReactNode {
  const t = useTranslations('common');
  const formats = useFormats();
  return isCommittee(round)
    ? t('seats', { count: Number(amount) })
    : formats.money(amount, round.currency);
}
