import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextField } from '@/components/ui/fields';
import { hasCosts } from '@/lib/core/election/round-kind';
import type { Round } from '@/lib/platform/db/models';

export function CostField({ round, cost }: { round: Round; cost?: string }): ReactNode {
  const t = useTranslations('review.approve');
  if (!hasCosts(round)) return <input type="hidden" name="cost" value="1" />;
  return (
    <TextField
      key={cost}
      name="cost"
      label={t('cost')}
      hint={t('hint')}
      inputMode="decimal"
      autoComplete="off"
      unit={round.currency}
      defaultValue={cost}
      inputClassName="max-w-64"
    />
  );
}
