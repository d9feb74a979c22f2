import { ArrowLeft, ArrowRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { writeQuery } from '@/lib/web/http/search-params';
import { ButtonLink } from './button';

interface PaginationProps {
  /** From 1. */
  page: number;
  pages: number;
  /** The page's other search parameters, which the links keep. */
  query?: Record<string, string | string[] | undefined>;
  parameter?: string;
}

export function Pagination({
  page,
  pages,
  query = {},
  parameter = 'page',
}: PaginationProps): ReactNode {
  const t = useTranslations('common.pagination');
  if (pages <= 1) return null;

  function hrefTo(target: number): string {
    const search = writeQuery(query);
    search.set(parameter, String(target));
    return `?${search}`;
  }

  return (
    <nav aria-label={t('label')} className="mt-8 flex flex-wrap items-center justify-center gap-4">
      {page > 1 && (
        <ButtonLink href={hrefTo(Math.min(page - 1, pages))} rel="prev" variant="secondary">
          <ArrowLeft />
          <span className="max-sm:sr-only">{t('previous')}</span>
        </ButtonLink>
      )}
      <p className="text-muted">{t('position', { page, pages })}</p>
      {page < pages && (
        <ButtonLink href={hrefTo(page + 1)} rel="next" variant="secondary">
          <span className="max-sm:sr-only">{t('next')}</span>
          <ArrowRight />
        </ButtonLink>
      )}
    </nav>
  );
}
