import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ClientMessages } from '@/components/ui/client-messages';
import { MAX_UPLOAD_BYTES } from '@/lib/domain/imports/limits';
import type { ImportKind } from '@/lib/platform/db/models';
import { UploadForm } from './upload-form';

interface UploadProps {
  slug: string;
  kind: ImportKind;
  previewPath: string;
}

/** The template to start from, and the form that takes the filled-in file. */
export function Upload({ slug, kind, previewPath }: UploadProps): ReactNode {
  const t = useTranslations('imports');
  const endpoint = `/api/admin/rounds/${slug}/imports/${kind}`;
  return (
    <>
      <p className="flex flex-wrap gap-x-4">
        {t('template')}
        {['xlsx', 'csv'].map((format) => (
          <a key={format} className="link" href={`${endpoint}?format=${format}`} download>
            {format.toUpperCase()}
          </a>
        ))}
      </p>
      <ClientMessages namespaces={['imports']}>
        <UploadForm {...{ kind, endpoint, previewPath }} mostBytes={MAX_UPLOAD_BYTES[kind]} />
      </ClientMessages>
    </>
  );
}
