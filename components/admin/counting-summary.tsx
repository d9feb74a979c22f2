import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Notice } from '@/components/ui/notice';
import { completionsFor, mayRefuseLargeElections, utilitiesFor } from '@/lib/core/counting/catalog';
import type { BallotType } from '@/lib/core/counting/election';
import type { CountOptions } from '@/lib/core/counting/options';

interface CountingSummaryProps {
  ballotType: BallotType;
  options: Partial<CountOptions>;
}

/** The rule, the utility and the completion, each in a sentence. */
export function CountingSummary({ ballotType, options }: CountingSummaryProps): ReactNode {
  const t = useTranslations('admin.counting');
  const { rule = 'mes' } = options;
  const [usualUtility] = utilitiesFor(rule, ballotType);
  const [usualCompletion] = completionsFor(rule, ballotType);
  const { utility = usualUtility, completion = usualCompletion } = options;
  const parts = [
    [`rules.${rule}`, rule === 'mes'],
    [`utilities.${utility}`, rule === 'mes' && utility === usualUtility],
    [`completions.${completion}`, rule === 'mes' && completion === usualCompletion],
  ] as const;
  return (
    <>
      <dl className="space-y-3 rounded-xl bg-sunken p-4">
        {parts.map(([key, recommended]) => (
          <div key={key}>
            <dt className="font-bold">
              {t(`${key}.label`)} {recommended && <Badge tone="success">{t('recommended')}</Badge>}
            </dt>
            <dd className="text-sm text-muted">{t(`${key}.hint`)}</dd>
          </div>
        ))}
      </dl>
      {mayRefuseLargeElections(rule, completion, ballotType) && (
        <Notice tone="warning">{t('mayRefuse')}</Notice>
      )}
    </>
  );
}
