import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Confirm } from '@/components/ui/confirm';
import { Form } from '@/components/ui/form';
import { Picture } from '@/components/ui/picture';
import type { ProjectFile } from '@/lib/domain/review/project-file';
import { takeDownPictureAction } from './actions';

interface PicturesProps {
  project: ProjectFile;
  mayRemove: boolean;
}

export function Pictures({ project, mayRemove }: PicturesProps): ReactNode {
  const t = useTranslations('review.takeDown');
  if (project.pictures.length === 0) return null;
  return (
    <ul className="grid gap-4 sm:grid-cols-2">
      {project.pictures.map((picture) => (
        <li key={picture.id} className="min-w-0">
          <Picture picture={picture} size="thumbnail" className="w-full rounded-xl" />
          <p aria-hidden className="mt-1 text-sm text-muted">
            {picture.altText}
          </p>
          {mayRemove && (
            <Form
              action={takeDownPictureAction}
              hiddenValues={{ projectId: project.id, pictureId: picture.id }}
            >
              <Confirm
                variant="quiet"
                size="small"
                label={t('label')}
                question={t('question')}
                confirmLabel={t('yes')}
              />
            </Form>
          )}
        </li>
      ))}
    </ul>
  );
}
