import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge, type BadgeTone } from '@/components/ui/badge';
import type { Project, ProjectStatus } from '@/lib/platform/db/models';

const TONES: Record<ProjectStatus, BadgeTone> = {
  draft: 'neutral',
  submitted: 'accent',
  under_review: 'accent',
  changes_requested: 'warning',
  approved: 'success',
  rejected: 'danger',
  withdrawn: 'neutral',
  merged: 'neutral',
};

export function StatusBadge({ status, delivery }: Pick<Project, 'status' | 'delivery'>): ReactNode {
  const t = useTranslations('review');
  return (
    <Badge tone={TONES[status]}>
      {delivery ? t('fundedAnd', { stage: t(`deliveries.${delivery}`) }) : t(`statuses.${status}`)}
    </Badge>
  );
}
