import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Details } from '@/components/ui/details';

export type ExactValue = readonly [label: string, ratio: string | undefined];

export function ExactValues({ values }: { values: readonly ExactValue[] }): ReactNode {
  const t = useTranslations('results.project');
  if (values.every(([, ratio]) => !ratio)) return null;
  return (
    <Details summary={t('exact')}>
      <p>{t('exactNote')}</p>
      <dl className="space-y-2">
        {values.map(
          ([label, ratio], at) =>
            ratio && (
              <div key={at}>
                <dt className="font-semibold">{label}</dt>
                <dd translate="no" className="font-mono text-sm break-all">
                  {ratio.replace(/\/1$/, '').replace('/', ' / ')}
                </dd>
              </div>
            ),
        )}
      </dl>
    </Details>
  );
}
