import { useTranslations } from 'next-intl';
import { useEffect, useRef, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';

/** Reloading leads to whatever is needed next: signing in again, or a ballot that has changed. */
export function CastFailure({
  message,
  offerReload,
}: {
  message: string;
  offerReload: boolean;
}): ReactNode {
  const t = useTranslations('ballot.review');
  const problem = useTranslations('common.form')('problem');
  const notice = useRef<HTMLDivElement>(null);
  useEffect(() => notice.current?.focus(), []);
  return (
    <Notice ref={notice} tabIndex={-1} tone="danger" role="alert" title={problem}>
      <p>{message}</p>
      {offerReload && (
        <Button
          variant="secondary"
          size="small"
          className="mt-1"
          onClick={() => navigator.onLine && location.reload()}
        >
          {t('reload')}
        </Button>
      )}
    </Notice>
  );
}
