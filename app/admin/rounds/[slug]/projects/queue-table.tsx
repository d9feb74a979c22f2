import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SelectAll } from '@/components/admin/select-all';
import { StatusBadge } from '@/components/admin/status-badge';
import { Checkbox } from '@/components/ui/choices';
import { TextLink } from '@/components/ui/link';
import { Table, Td, Th } from '@/components/ui/table';
import { hasCosts } from '@/lib/core/election/round-kind';
import type { ListedBudget } from '@/lib/domain/budgets/list-budgets';
import { REVIEWABLE } from '@/lib/domain/projects/with-project';
import type { QueueRow } from '@/lib/domain/review/review-queue';
import type { Round } from '@/lib/platform/db/models';
import { useFormats } from '@/lib/web/i18n/use-formats';
import { reviewAddress } from './addresses';
import type { Option } from './queue-filters';

interface QueueTableProps {
  round: Round;
  rows: readonly QueueRow[];
  budgets: readonly ListedBudget[];
  reviewers: readonly Option[];
  selectable: boolean;
}

export function QueueTable(props: QueueTableProps): ReactNode {
  const { round, rows, budgets, reviewers, selectable } = props;
  const t = useTranslations('review');
  const formats = useFormats();
  const needs = round.endorsementsNeeded;
  const showsCosts = hasCosts(round);
  return (
    <Table caption={t('queue.caption')}>
      <thead>
        <tr>
          {selectable && (
            <Td className="w-0 pr-0!">
              <SelectAll name="projectIds" label={t('queue.selectAll')} />
            </Td>
          )}
          <Th>{t('queue.project')}</Th>
          <Th className="max-sm:hidden">{t('queue.status')}</Th>
          <Th className="max-md:hidden">{t('queue.reviewer')}</Th>
          {showsCosts && <Th numeric>{t('queue.cost')}</Th>}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.id} className="has-checked:bg-paper">
            {selectable && (
              <Td className="pr-0!">
                {REVIEWABLE.includes(row.status) && (
                  <Checkbox
                    name="projectIds"
                    value={row.id}
                    label={t('queue.select', { project: row.name })}
                    hideLabel
                    className="gap-0!"
                  />
                )}
              </Td>
            )}
            <Th scope="row" className="wrap-anywhere">
              <TextLink href={reviewAddress(round.slug, row.publicId)}>{row.name}</TextLink>
              <p className="text-sm font-normal text-muted">
                {[
                  `#${row.publicId}`,
                  budgets.length > 1 && budgets.find(({ id }) => id === row.budgetId)?.name,
                  (needs > 0 || row.endorsements > 0) &&
                    t('endorsements', { has: row.endorsements, needs }),
                ]
                  .filter(Boolean)
                  .join(' · ')}
              </p>
              <p className="sm:hidden">
                <StatusBadge {...row} />
              </p>
            </Th>
            <Td className="whitespace-nowrap max-sm:hidden">
              <StatusBadge {...row} />
            </Td>
            <Td className="text-sm max-md:hidden">
              {reviewers.find(({ value }) => value === row.reviewerId)?.label}
            </Td>
            {showsCosts && <Td numeric>{row.cost && formats.money(row.cost, round.currency)}</Td>}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
