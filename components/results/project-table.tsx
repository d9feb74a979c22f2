import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Table, Td, Th } from '@/components/ui/table';
import type { ReportProject } from '@/lib/core/explain/report';
import { ResultLink } from './result-link';
import { useWords } from './use-words';
import { projectHref, type BudgetViewProps } from './view';

interface ProjectTableProps extends BudgetViewProps {
  caption: string;
  projects: readonly ReportProject[];
}

export function ProjectTable({ caption, projects, ...props }: ProjectTableProps): ReactNode {
  const t = useTranslations('results.columns');
  const { amount, formats } = useWords(props.round);
  return (
    <Table caption={caption} className="text-sm">
      <thead>
        <tr>
          <Th>{t('project')}</Th>
          <Th numeric>
            {t('score', { approval: String(props.budget.report.ballotType === 'approval') })}
          </Th>
          <Th numeric>{t('cost')}</Th>
        </tr>
      </thead>
      <tbody>
        {projects.map(({ id, name, score, cost }) => (
          <tr key={id}>
            <Td className="wrap-anywhere">
              <ResultLink href={projectHref(props.base, id)}>{name}</ResultLink>
            </Td>
            <Td numeric>{formats.number(score, 6)}</Td>
            <Td numeric>{amount(cost)}</Td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
