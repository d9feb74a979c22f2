import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Table, Td, Th } from '@/components/ui/table';
import type { ImportReport } from '@/lib/domain/imports/report';
import type { ImportKind } from '@/lib/platform/db/models';
import { useFormats } from '@/lib/web/i18n/use-formats';

const COLUMNS = {
  projects: ['row', 'id', 'name', 'cost', 'budget'],
  roll: ['row', 'id', 'name', 'email', 'address', 'district'],
  paper: ['row', 'voter', 'budget', 'vote', 'effect'],
} as const;

interface SampleProps {
  kind: ImportKind;
  rows: ImportReport['sample'];
  currency: string;
}

export function Sample({ kind, rows, currency }: SampleProps): ReactNode {
  const t = useTranslations('imports.report');
  const formats = useFormats();
  if (rows.length === 0) return null;
  const shown = (column: string, cell: string): string => {
    if (column === 'effect')
      return t(`effects.${cell as 'no' | 'online' | 'paper' | 'marked' | 'spoiled'}`);
    return column === 'cost' ? formats.money(cell, currency) : cell;
  };
  return (
    <Table caption={kind === 'paper' ? t('all') : t('sample', { count: rows.length })} showCaption>
      <thead>
        <tr>
          {COLUMNS[kind].map((column) => (
            <Th key={column} numeric={column === 'cost'} className="whitespace-nowrap">
              {t(`headings.${column}`)}
            </Th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, position) => (
          <tr key={position}>
            {COLUMNS[kind].map((column, at) => (
              <Td key={column} numeric={column === 'cost'} className="wrap-normal">
                {shown(column, cells[at])}
              </Td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
