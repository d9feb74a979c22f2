import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Table, Td, Th } from '@/components/ui/table';
import type { BoxTotals } from '@/lib/domain/imports/report';
import { useFormats } from '@/lib/web/i18n/use-formats';

const FIGURES = ['marked', 'ballots', 'spoiled'] as const;

export function BoxTotalsTable({ box }: { box?: readonly BoxTotals[] }): ReactNode {
  const t = useTranslations('paper.box');
  const formats = useFormats();
  if (!box) return null;
  return (
    <Table caption={t('totals')} showCaption>
      <thead>
        <tr>
          <Th>{t('budget')}</Th>
          {FIGURES.map((figure) => (
            <Th key={figure} numeric>
              {t(figure)}
            </Th>
          ))}
        </tr>
      </thead>
      <tbody>
        {box.map((totals) => (
          <tr key={totals.budget}>
            <Th scope="row">
              {totals.name}{' '}
              {totals.marked !== totals.ballots + totals.spoiled && (
                <Badge tone="danger">{t('differ')}</Badge>
              )}
            </Th>
            {FIGURES.map((figure) => (
              <Td key={figure} numeric>
                {formats.number(totals[figure])}
              </Td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
