'use client';

import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode, type SubmitEvent } from 'react';
import { Button } from '@/components/ui/button';
import { FileField } from '@/components/ui/fields';
import { Progress } from '@/components/ui/progress';
import { megabytes } from '@/lib/core/formats/limits';
import type { ImportKind } from '@/lib/platform/db/models';

interface UploadFormProps {
  kind: ImportKind;
  endpoint: string;
  /** The stored file's id is added to this. */
  previewPath: string;
  mostBytes: number;
}

/** Sends the file as it is, since a server action would hold all of a large roll in memory. */
export function UploadForm({ kind, endpoint, previewPath, mostBytes }: UploadFormProps): ReactNode {
  const t = useTranslations('imports.upload');
  const router = useRouter();
  const [sent, setSent] = useState<number>();
  const [error, setError] = useState<string>();
  const size = megabytes(mostBytes);

  function upload(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (sent !== undefined) return;
    const file = new FormData(event.currentTarget).get(kind) as File;
    if (!file.name) return setError(t('choose'));
    if (file.size > mostBytes) return setError(t('tooLarge', { size }));
    setError(undefined);
    setSent(0);
    // fetch() cannot report how much it has sent.
    const request = new XMLHttpRequest();
    request.open('PUT', `${endpoint}?${new URLSearchParams({ name: file.name })}`);
    request.responseType = 'json';
    request.upload.onprogress = ({ loaded, total }) => setSent(loaded / (total || 1));
    request.onloadend = () => {
      if (request.status === 200) return router.push(`${previewPath}/${request.response.id}`);
      setSent(undefined);
      setError(request.response?.message ?? t('failed'));
    };
    request.send(file);
  }

  return (
    <>
      <p className="font-bold script:hidden">{t('needsScript')}</p>
      <form onSubmit={upload} className="space-y-4 noscript:hidden">
        <FileField
          name={kind}
          label={t(`file.${kind}`)}
          hint={t('hint', { size })}
          accept=".csv,.tsv,.txt,.xlsx,.xlsm,.ods,.xls"
          error={error}
        />
        <p role="alert" className="sr-only">
          {error}
        </p>
        {sent !== undefined && <Progress label={t('sending')} value={sent} />}
        <Button type="submit" aria-disabled={sent !== undefined || undefined}>
          {t('submit')}
        </Button>
      </form>
    </>
  );
}
