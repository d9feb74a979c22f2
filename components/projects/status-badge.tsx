import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge, type BadgeTone } from '@/components/ui/badge';
import { type ProjectInRound, type Standing, standingOf } from '@/lib/domain/projects/standing';

const TONES = {
  draft: 'neutral',
  submitted: 'neutral',
  under_review: 'neutral',
  changes_requested: 'warning',
  approved: 'accent',
  rejected: 'danger',
  withdrawn: 'neutral',
  merged: 'neutral',
  undecided: 'neutral',
  not_counted: 'warning',
  not_funded: 'neutral',
  planned: 'success',
  in_progress: 'success',
  done: 'success',
  abandoned: 'warning',
} satisfies Record<Standing, BadgeTone>;

export function StatusBadge(props: ProjectInRound): ReactNode {
  const t = useTranslations('projects.status');
  const standing = standingOf(props);
  return <Badge tone={TONES[standing]}>{t(standing)}</Badge>;
}
