import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Table, Td, Th } from '@/components/ui/table';
import type { BudgetTurnout } from '@/lib/domain/ballots/turnout';
import { useFormats } from '@/lib/web/i18n/use-formats';

export function TurnoutTable({ turnout }: { turnout: readonly BudgetTurnout[] }): ReactNode {
  const t = useTranslations('admin.turnout');
  const formats = useFormats();
  return (
    <Table caption={t('caption')}>
      <thead>
        <tr>
          <Th>{t('budget')}</Th>
          <Th numeric>{t('online')}</Th>
          <Th numeric>{t('paper')}</Th>
          <Th numeric>{t('total')}</Th>
        </tr>
      </thead>
      <tbody>
        {turnout.map(({ budget, name, online, paper }) => (
          <tr key={budget}>
            <Th scope="row">{name}</Th>
            <Td numeric>{formats.number(online)}</Td>
            <Td numeric>{formats.number(paper)}</Td>
            <Td numeric className="font-bold">
              {formats.number(online + paper)}
            </Td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
