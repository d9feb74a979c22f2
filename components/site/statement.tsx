import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/ui/page-header';

interface StatementProps {
  title: string;
  /** In the city's own words; may be empty. */
  statement: string;
  factsTitle: string;
  /** What holds for every installation. */
  facts: readonly string[];
  contact: string;
}

export function Statement({
  title,
  statement,
  factsTitle,
  facts,
  contact,
}: StatementProps): ReactNode {
  const t = useTranslations('common.site');
  return (
    <div className="mx-auto max-w-2xl">
      <PageHeader title={title} />
      {statement && <p className="mb-10 whitespace-pre-line">{statement}</p>}
      <h2>{factsTitle}</h2>
      <ul className="mt-4 list-disc space-y-3 pl-6 marker:text-accent">
        {facts.map((fact) => (
          <li key={fact}>{fact}</li>
        ))}
      </ul>
      {contact && (
        <>
          <h2 className="mt-10 mb-2">{t('contact')}</h2>
          <p className="whitespace-pre-line">{contact}</p>
        </>
      )}
    </div>
  );
}
