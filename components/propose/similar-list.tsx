import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import type { SimilarProposal } from '@/lib/domain/projects/similar-proposals';
import { projectPath } from '@/lib/domain/rounds/paths';

export function SimilarList({
  slug,
  similar,
}: {
  slug: string;
  similar: readonly SimilarProposal[];
}): ReactNode {
  const t = useTranslations('propose.similar');
  if (similar.length === 0) return null;
  return (
    <Notice title={t('title')}>
      <p className="text-sm">{t('body')}</p>
      <ul>
        {similar.map(({ publicId, name }) => (
          <li key={publicId}>
            <a
              href={projectPath(slug, publicId)}
              target="_blank"
              className="link inline-block py-1"
            >
              {name}
            </a>
          </li>
        ))}
      </ul>
    </Notice>
  );
}
