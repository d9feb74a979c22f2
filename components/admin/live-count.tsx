'use client';

import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useEffect, type ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { Progress } from '@/components/ui/progress';
import type { CountProgress } from '@/lib/domain/results/count-progress';

const statusesOf = (runs: readonly CountProgress[]): string => runs.map((r) => r.status).join();

interface LiveCountProps {
  slug: string;
  /** As the page was drawn. */
  runs: CountProgress[];
}

/** Follows the count, and has the page drawn again whenever a budget's count starts or ends. */
export function LiveCount({ slug, runs }: LiveCountProps): ReactNode {
  const t = useTranslations('admin.count');
  const router = useRouter();
  const drawn = statusesOf(runs);
  const { data, isError, dataUpdatedAt } = useQuery({
    queryKey: ['count', slug, drawn],
    queryFn: async ({ signal }): Promise<CountProgress[]> => {
      const response = await fetch(`/admin/rounds/${slug}/count`, { signal });
      if (!response.ok) throw new Error(response.statusText);
      return response.json();
    },
    initialData: runs,
    gcTime: 0,
    refetchInterval: 1000,
  });
  // All done while the page still shows the count: the last result came in as it was drawn.
  const outdated = statusesOf(data) !== drawn || data.every(({ status }) => status === 'done');
  useEffect(() => {
    if (outdated) router.refresh();
  }, [outdated, dataUpdatedAt, router]);

  return (
    <div className="space-y-4">
      {data.map(({ budget, name, status, progress, failure }) => (
        <div key={budget}>
          <Progress
            label={t(`statuses.${status}`, { name, progress })}
            value={status === 'queued' ? undefined : progress}
          />
          {failure && <p className="mt-1 font-semibold text-danger">{failure}</p>}
        </div>
      ))}
      {isError && (
        <Notice tone="warning" role="alert">
          {t('outOfTouch')}
        </Notice>
      )}
      <p className="text-muted script:hidden">{t('reload')}</p>
    </div>
  );
}
