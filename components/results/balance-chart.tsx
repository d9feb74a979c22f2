import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Details } from '@/components/ui/details';
import { Table, Td, Th } from '@/components/ui/table';
import { compareAmounts, isBelow, minus, partOf, sum } from '@/lib/core/explain/amounts';
import { heldAfter } from '@/lib/core/explain/balances';
import { winnersOf, type SupportersBalance } from '@/lib/core/explain/report';
import { BarRow } from './bar';
import { linkTo, ResultLink } from './result-link';
import { useWords } from './use-words';
import { projectHref, type ProjectViewProps } from './view';

const MAX_SHOWN = 5;

/** A waterfall from what the supporters started with, through what they bought, to what was left. */
export function BalanceChart(props: ProjectViewProps): ReactNode {
  const t = useTranslations('results.purse');
  const { amount, formats } = useWords(props.round);
  const { purse: balance, cost, reason } = props.project;
  if (!balance || reason.kind === 'free') return null;

  const winners = winnersOf(props.budget.report);
  const [start, left] = [balance.start.rounded, balance.left.rounded];
  const at = (value: string): number => partOf(value, Math.max(Number(start), Number(cost)));
  const mark = at(cost);
  const largest = [...balance.spent].sort(([, a], [, b]) => compareAmounts(b, a));
  const rest = largest.length > MAX_SHOWN + 1 ? largest.splice(MAX_SHOWN) : [];
  const drops = largest
    .sort(([a], [b]) => a - b)
    .map(([step, paid]) => {
      const { id, name } = winners[step - 1];
      return {
        paid,
        label: t.rich('spentOn', { project: name, link: linkTo(projectHref(props.base, id)) }),
      };
    });
  if (rest.length > 0) {
    drops.push({
      paid: sum(rest.map(([, paid]) => paid)),
      label: t('others', { count: rest.length }),
    });
  }
  const before = (row: number): string =>
    minus(start, sum(drops.slice(0, row).map(({ paid }) => paid)));

  return (
    <Card as="section" className="space-y-4 lg:row-span-2">
      <h3>{t('title')}</h3>
      <dl className="space-y-3">
        <BarRow
          strong
          label={t('start')}
          value={amount(start)}
          mark={mark}
          stretches={[{ fill: 'solid', to: at(start) }]}
        />
        {drops.map(({ label, paid }, row) => (
          <BarRow
            key={row}
            label={<span className="line-clamp-3">{label}</span>}
            value={`−\u00a0${amount(paid)}`}
            mark={mark}
            stretches={[{ fill: 'striped', from: at(before(row + 1)), to: at(before(row)) }]}
          />
        ))}
        <BarRow
          strong
          label={t('left')}
          value={amount(left)}
          mark={mark}
          stretches={[
            { fill: 'hollow', to: mark },
            { fill: 'solid', to: at(left) },
          ]}
        />
        <BarRow
          strong
          label={t('cost')}
          value={amount(cost)}
          mark={mark}
          stretches={[{ fill: 'plain', to: mark }]}
        />
      </dl>
      <p>
        {isBelow(left, cost) &&
          t('close', { part: formats.percent(Math.min(partOf(left, cost), 0.99)) })}{' '}
        {reason.kind === 'shares-spent' &&
          t('fellShort', { step: reason.step, project: winners[reason.step - 1].name })}
      </p>
      {balance.spent.length > 0 && (
        <Details summary={t('table')}>
          <BalanceTable {...props} balance={balance} />
        </Details>
      )}
    </Card>
  );
}

function BalanceTable({
  balance,
  ...props
}: ProjectViewProps & { balance: SupportersBalance }): ReactNode {
  const t = useTranslations('results.purse');
  const { amount } = useWords(props.round);
  const winners = winnersOf(props.budget.report);
  return (
    <Table caption={t('title')} className="text-sm">
      <thead>
        <tr>
          <Th numeric>{t('step')}</Th>
          <Th>{t('project')}</Th>
          <Th numeric>{t('amount')}</Th>
          <Th numeric>{t('after')}</Th>
        </tr>
      </thead>
      <tbody>
        <tr>
          <Th scope="row" colSpan={3}>
            {t('start')}
          </Th>
          <Td numeric>{amount(balance.start.rounded)}</Td>
        </tr>
        {balance.spent.map(([step, paid]) => (
          <tr key={step}>
            <Td numeric>{step}</Td>
            <Td className="min-w-40">
              <ResultLink href={projectHref(props.base, winners[step - 1].id)}>
                {winners[step - 1].name}
              </ResultLink>
            </Td>
            <Td numeric>{amount(paid)}</Td>
            <Td numeric>{amount(heldAfter(balance, step))}</Td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
