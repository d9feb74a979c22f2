import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextLink } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { standingOf } from '@/lib/domain/projects/standing';
import type { ProjectView } from '@/lib/domain/projects/view-project';
import { projectPath } from '@/lib/domain/rounds/paths';
import type { Round } from '@/lib/platform/db/models';
import { useFormats } from '@/lib/web/i18n/use-formats';

/** Why a project is not, or no longer, on its way to the ballot. */
export function Outcome({ project, round }: { project: ProjectView; round: Round }): ReactNode {
  const t = useTranslations('projects.outcome');
  const standing = standingOf({ project, round });
  const { statusReason, mergedInto } = project;
  if (
    standing !== 'rejected' &&
    standing !== 'withdrawn' &&
    standing !== 'merged' &&
    standing !== 'undecided'
  )
    return null;
  return (
    <Notice tone="warning" title={t(standing)}>
      {standing !== 'undecided' && statusReason && (
        <p className="whitespace-pre-line">{statusReason}</p>
      )}
      {mergedInto && (
        <TextLink href={projectPath(round.slug, mergedInto.publicId)}>{mergedInto.name}</TextLink>
      )}
    </Notice>
  );
}

export function ProgressPosts({ project }: { project: ProjectView }): ReactNode {
  const t = useTranslations('projects');
  const formats = useFormats();
  if (project.updates.length === 0) return null;
  return (
    <section>
      <h2 className="mb-4">{t('page.progress')}</h2>
      <ol className="ml-2 space-y-5 border-l-2 border-line">
        {project.updates.map(({ id, delivery, text, createdAt }) => (
          <li
            key={id}
            className="relative pl-6 before:absolute before:top-1 before:-left-2.25 before:size-4 before:rounded-full before:bg-edge first:before:bg-success"
          >
            <p>
              <strong>{t(`status.${delivery}`)}</strong>{' '}
              <span className="text-sm text-muted">{formats.date(createdAt)}</span>
            </p>
            <p className="whitespace-pre-line">{text}</p>
          </li>
        ))}
      </ol>
    </section>
  );
}
