import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Details } from '@/components/ui/details';
import type { Report } from '@/lib/core/explain/report';

interface AgainstOfficialProps {
  report: Report;
  /** The file's name. */
  file: string;
  official?: readonly string[];
}

/** Whether a count has the winners that its file marks, and which projects differ. */
export function AgainstOfficial({ file, report, official }: AgainstOfficialProps): ReactNode {
  const t = useTranslations('count.result');
  const counted = <p>{t('counted', { file })}</p>;
  if (!official) return counted;
  const differing = report.projects.filter(
    ({ id, step }) => official.includes(id) !== Boolean(step),
  );
  if (differing.length === 0) return <p>{t('sameAsFile', { file })}</p>;
  const others = differing.filter(({ step }) => step).length;
  const shared = report.steps.length - others;
  return (
    <>
      {counted}
      <p>{t('differsFromFile', { selected: official.length, shared, others })}</p>
      <Details summary={t('differing')}>
        <ul className="list-disc pl-5">
          {differing.map(({ id, name, step }) => (
            <li key={id}>{t(step ? 'onlyHere' : 'onlyInFile', { name })}</li>
          ))}
        </ul>
      </Details>
    </>
  );
}
