import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Table, Td, Th } from '@/components/ui/table';
import { isBelow, minus, partOf } from '@/lib/explain/amounts';
import type { Payment, Report } from '@/lib/explain/report';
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
  const { amount, figure, formats } = useWords(props.round.currency);
  const { supporters, cost } = props.project;
  const { basis, rate, payers, emptied, paid, paidByEmptied } = payment;
  const why = whySomePaidNothing(props.budget.report, payment);
  const rows = [
    {
      label: t(basis, { rate: figure(rate) }),
      voters: payers - emptied,
      together: minus(paid, paidByEmptied ?? '0'),
    },
    { label: t('emptied'), voters: emptied, together: paidByEmptied ?? paid },
    { label: t('nothing', { why }), voters: supporters - payers, together: '0' },
  ].filter(({ voters }) => voters > 0);
  // With points, the record does not tell how the cost divides between the first two rows.
  const showsSums = paidByEmptied !== undefined || emptied === 0 || emptied === payers;
  return (
    <Card as="section" className="space-y-4">
      <h3>{t('title')}</h3>
      <Table caption={t('title')} className="text-sm sm:text-base">
        <thead>
          <tr>
            <Th>{t('who')}</Th>
            <Th numeric>{t('voters')}</Th>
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
              <Td numeric>{formats.number(voters)}</Td>
              {showsSums && <Td numeric>{amount(together)}</Td>}
            </tr>
          ))}
          {showsSums && isBelow(paid, cost) && (
            <tr>
              <Th scope="row" colSpan={2} className="font-normal!">
                {t('common')}
              </Th>
              <Td numeric>{amount(minus(cost, paid))}</Td>
            </tr>
          )}
          <tr className="font-bold">
            <Th scope="row">{t('total')}</Th>
            <Td numeric>{formats.number(supporters)}</Td>
            {showsSums && <Td numeric>{amount(cost)}</Td>}
          </tr>
        </tbody>
      </Table>
    </Card>
  );
}
