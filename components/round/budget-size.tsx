import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { hasCosts, type RoundUnit } from '@/lib/core/election/round-kind';
import { useFormats } from '@/lib/web/i18n/use-formats';

/** What a budget has to give: money, seats or decisions. */
export function BudgetSize({ amount, round }: { amount: string; round: RoundUnit }): ReactNode {
  const t = useTranslations('common');
  const formats = useFormats();
  return !hasCosts(round)
    ? t('seats', { count: Number(amount) })
    : formats.money(amount, round.currency);
}
