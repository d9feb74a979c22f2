import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Table, Td, Th } from '@/components/ui/table';
import { remarkOn } from '@/lib/core/explain/project-words';
import { winnersOf } from '@/lib/core/explain/report';
import { ResultLink } from './result-link';
import { useWords } from './use-words';
import { projectHref, type BudgetViewProps } from './view';

export function StepsTable({
  caption,
  ...props
}: BudgetViewProps & { caption: string }): ReactNode {
  const t = useTranslations('results.columns');
  const words = useWords(props.round);
  const { amount, formats } = words;
  const { report } = props.budget;
  const wide = 'max-sm:hidden print:table-cell';
  return (
    <Table caption={caption} className="text-sm">
      <thead>
        <tr>
          <Th numeric>{t('step')}</Th>
          <Th>{t('project')}</Th>
          <Th numeric className={wide}>
            {t('score', { approval: String(report.ballotType === 'approval') })}
          </Th>
          <Th numeric>{t('awarded')}</Th>
          <Th numeric className={wide}>
            {t('budgetLeft')}
          </Th>
        </tr>
      </thead>
      <tbody>
        {winnersOf(report).map((project, at) => (
          <tr key={project.id}>
            <Td numeric>{at + 1}</Td>
            <Td className="w-full wrap-anywhere">
              <ResultLink href={projectHref(props.base, project.id)}>{project.name}</ResultLink>
              <span className="block text-muted">{remarkOn(words, report, project)}</span>
            </Td>
            <Td numeric className={wide}>
              {formats.number(project.score, 6)}
            </Td>
            <Td numeric>{amount(report.steps[at].amount)}</Td>
            <Td numeric className={wide}>
              {amount(report.steps[at].budgetLeft)}
            </Td>
          </tr>
        ))}
        <tr className="font-bold">
          <Th scope="row" colSpan={2}>
            {t('total')}
          </Th>
          <Td className={wide} />
          <Td numeric>{amount(report.spent)}</Td>
          <Td numeric className={wide}>
            {amount(report.unspent)}
          </Td>
        </tr>
      </tbody>
    </Table>
  );
}
