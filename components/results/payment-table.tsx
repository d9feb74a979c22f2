import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Table, Td, Th } from '@/components/ui/table';
import { isBelow, minus, partOf } from '@/lib/core/explain/amounts';
import type { Payment, Report } from '@/lib/core/explain/report';
import { Bar } from './bar';
import { useWords } from './use-words';
import type { ProjectViewProps } from './view';

function whySomePaidNothing({ method, options }: Report, { basis }: Payment): string {
  if (options.utility === 'lexicographic') return 'ranked';
  return method === 'ees' ? 'exact' : basis === 'average' ? 'similar' : 'other';
}

export function PaymentTable({
  payment,
  ...props
}: ProjectViewProps & { payment: Payment }): ReactNode {
  const t = useTranslations('results.payment');
  const { amount, figure } = useWords(props.round);
  const { supporters, cost } = props.project;
  const { basis, rate, payers, emptied, paid, paidByEmptied } = payment;
  const why = whySomePaidNothing(props.budget.report, payment);
  const groups = [
    [basis, payers - emptied, minus(paid, paidByEmptied ?? '0')],
    ['emptied', emptied, paidByEmptied ?? paid],
    ['nothing', supporters - payers, '0'],
  ] as const;
  const rows = groups
    .filter(([, voters]) => voters > 0)
    .map(([key, voters, together]) => ({
      label: t(key, { voters, why, rate: figure(rate) }),
      voters,
      together,
    }));
  // With points, the record does not tell how the cost divides between the first two rows.
  const showsSums = paidByEmptied !== undefined || emptied === 0 || emptied === payers;
  return (
    <Card as="section" className="space-y-4">
      <h3>{t('title')}</h3>
      <Table caption={t('title')} className="text-sm sm:text-base">
        <thead>
          <tr>
            <Th>{t('who')}</Th>

            {showsSums && <Th numeric>{t('together')}</Th>}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ label, voters, together }) => (
            <tr key={label}>
              <Th scope="row" className="w-full font-normal!">
                {label}
                <Bar
                  className="mt-1.5 h-2.5"
                  stretches={[{ fill: 'solid', to: partOf(voters, supporters) }]}
                />
              </Th>

              {showsSums && <Td numeric>{amount(together)}</Td>}
            </tr>
          ))}
          {showsSums && isBelow(paid, cost) && (
            <tr>
              <Th scope="row" className="font-normal!">
                {t('common')}
              </Th>
              <Td numeric>{amount(minus(cost, paid))}</Td>
            </tr>
          )}
          <tr className="font-bold">
            <Th scope="row">{t('total', { voters: supporters })}</Th>

            {showsSums && <Td numeric>{amount(cost)}</Td>}
          </tr>
        </tbody>
      </Table>
    </Card>
  );
}
