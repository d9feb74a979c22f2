import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge, type BadgeTone } from '@/components/ui/badge';
import type { Phase } from '@/lib/platform/db/models';

const TONES: Record<Phase, BadgeTone> = {
  draft: 'neutral',
  proposals: 'accent',
  review: 'warning',
  voting: 'accent',
  counting: 'warning',
  counted: 'warning',
  published: 'success',
};

export function PhaseBadge({ phase }: { phase: Phase }): ReactNode {
  const t = useTranslations('admin.phases');
  return <Badge tone={TONES[phase]}>{t(phase)}</Badge>;
}
