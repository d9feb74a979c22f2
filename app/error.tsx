'use client';

import { TrafficCone } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { StatusPage } from '@/components/site/status-page';
import { Button } from '@/components/ui/button';

export default function Failure({ error }: { error: Error & { digest?: string } }): ReactNode {
  const t = useTranslations('common.failure');
  return (
    <StatusPage icon={<TrafficCone />} title={t('title')} body={t('body')}>
      <Button onClick={() => location.reload()}>{t('retry')}</Button>
      {error.digest && (
        <p className="mt-6 text-sm text-muted">{t('reference', { digest: error.digest })}</p>
      )}
    </StatusPage>
  );
}
