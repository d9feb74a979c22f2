import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge, type BadgeTone } from '@/components/ui/badge';
import { isFrozen } from '@/lib/domain/rounds/phases';
import type { Project, Round } from '@/lib/platform/db/models';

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
} satisfies Record<string, BadgeTone>;

export type Standing = keyof typeof TONES;

interface StatusProps {
  project: Pick<Project, 'status' | 'delivery' | 'budgetId'>;
  round: Pick<Round, 'phase' | 'setAsideBudgets'>;
  isOwn?: boolean;
}

/** Where a project stands, from draft to delivery, in the terms that residents see. */
export function standingOf({ project, round, isOwn }: StatusProps): Standing {
  const { status, delivery, budgetId } = project;
  if (status === 'approved' && round.phase === 'published') {
    return delivery ?? (round.setAsideBudgets.includes(budgetId) ? 'not_counted' : 'not_funded');
  }
  const isWaiting =
    status === 'submitted' || status === 'under_review' || status === 'changes_requested';
  if (isWaiting && isFrozen(round)) return 'undecided';
  return status === 'changes_requested' && !isOwn ? 'under_review' : status;
}

export function StatusBadge(props: StatusProps): ReactNode {
  const t = useTranslations('projects.status');
  const standing = standingOf(props);
  return <Badge tone={TONES[standing]}>{t(standing)}</Badge>;
}
