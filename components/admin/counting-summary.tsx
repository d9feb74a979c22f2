import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useWords } from '@/components/results/use-words';
import { Notice } from '@/components/ui/notice';
import { mayRefuseLargeElections } from '@/lib/core/counting/catalog';
import type { BallotType } from '@/lib/core/counting/election';
import type { CountOptions } from '@/lib/core/counting/options';
import { unitOfCurrency } from '@/lib/core/election/round-kind';
import { rulesInWords } from '@/lib/core/explain/rules-words';

interface CountingSummaryProps {
  ballotType: BallotType;
  currency: string;
  /** Or why the fields cannot be counted by as they are. */
  options: CountOptions | string;
}

/** The rules in the words that the ballot and the result will use. */
export function CountingSummary({
  ballotType,
  currency,
  options,
}: CountingSummaryProps): ReactNode {
  const t = useTranslations('admin.counting');
  const words = useWords(unitOfCurrency(currency));
  const isValid = typeof options !== 'string';
  return (
    <>
      <div className="space-y-1 rounded-xl bg-sunken p-4">
        <h3 className="text-base">{t('inWords')}</h3>
        <p data-rules>
          {isValid ? rulesInWords(words, { ballotType, options, projects: [] }) : options}
        </p>
        {isValid && <p className="text-sm text-muted">{t('inWordsHint')}</p>}
      </div>
      {isValid && mayRefuseLargeElections(options.rule, options.completion, ballotType) && (
        <Notice tone="warning">{t('mayRefuse')}</Notice>
      )}
    </>
  );
}
