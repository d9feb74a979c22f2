import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Table, Td, Th } from '@/components/ui/table';
import type { RoundUnit } from '@/lib/core/election/round-kind';
import { isZero, partOf } from '@/lib/core/explain/amounts';
import type { Figure } from '@/lib/core/explain/report';
import type { VoterPayments } from '@/lib/core/explain/voter-payments';
import { Bar, type Fill } from './bar';
import { ExactValues, type ExactValue } from './exact-values';
import { ResultLink } from './result-link';
import { useWords } from './use-words';
import { projectHref } from './view';

export interface VoterPaymentsProps {
  payments: VoterPayments;
  unit: RoundUnit;
  base: string;
}

export function VoterPaymentsView({ payments, unit, base }: VoterPaymentsProps): ReactNode {
  const t = useTranslations('results');
  const { amount, figure } = useWords(unit);
  const { share, left, entries } = payments;
  if (entries.length === 0) return <p className="text-lg font-bold">{t('share.blank')}</p>;
  const funded = entries.filter(({ step }) => step).length;
  const bar = ({ rounded }: Figure, fill: Fill): ReactNode => (
    <Bar className="mt-1.5 h-2.5" stretches={[{ fill, to: partOf(rounded, share!.rounded) }]} />
  );
  return (
    <div className="space-y-4">
      <p className="text-lg font-bold">
        {t('share.summary', { funded, chosen: entries.length })}{' '}
        {share ? t('share.start', { share: figure(share) }) : t('share.noAmounts')}
      </p>
      <Table caption={t('share.table')}>
        <thead>
          <tr>
            <Th>{t('columns.project')}</Th>
            {share && <Th numeric>{t('share.paid')}</Th>}
          </tr>
        </thead>
        <tbody>
          {entries.map(({ project, name, step = 0, funding, paid }) => (
            <tr key={project}>
              <Th scope="row" className="w-full wrap-anywhere">
                <ResultLink href={projectHref(base, project)}>{name}</ResultLink>
                <span className="block text-sm font-normal text-muted">
                  {t(`share.${funding}`, { step })}
                </span>
                {paid && bar(paid, 'solid')}
              </Th>
              {share && <Td numeric>{amount(paid?.rounded ?? '0')}</Td>}
            </tr>
          ))}
          {share && left && (
            <>
              <tr>
                <Th scope="row">
                  {t('share.left')}
                  {bar(left, 'plain')}
                </Th>
                <Td numeric>{amount(left.rounded)}</Td>
              </tr>
              <tr className="font-bold">
                <Th scope="row">{t('share.total')}</Th>
                <Td numeric>{amount(share.rounded)}</Td>
              </tr>
            </>
          )}
        </tbody>
      </Table>
      {left && !isZero(left.rounded) && <p className="text-muted">{t('share.leftNote')}</p>}
      {share && left && (
        <ExactValues
          values={[
            [t('share.total'), share.exact],
            ...entries.map(({ name, paid }): ExactValue => [name, paid?.exact]),
            [t('share.left'), left.exact],
          ]}
        />
      )}
    </div>
  );
}
