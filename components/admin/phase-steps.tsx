import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { asksQuestions } from '@/lib/core/election/round-kind';
import { hasReached } from '@/lib/domain/rounds/phases';
import type { Round } from '@/lib/platform/db/models';

const STEPS = ['draft', 'proposals', 'review', 'voting', 'counting', 'published'] as const;

/** Where the round stands on its way from draft to published. */
export function PhaseSteps({ round }: { round: Round }): ReactNode {
  const t = useTranslations('admin.steps');
  const current = STEPS.findLast((step) => hasReached(round, step));
  return (
    <ol aria-label={t('label')} className="grid grid-cols-3 gap-x-2 gap-y-3 sm:grid-cols-6">
      {STEPS.filter((step) => !asksQuestions(round) || !['proposals', 'review'].includes(step)).map(
        (step, index) => (
          <li
            key={step}
            aria-current={step === current ? 'step' : undefined}
            className={clsx(
              'border-t-6 pt-1.5 text-sm',
              hasReached(round, step) ? 'border-accent' : 'border-line',
              step === current ? 'font-bold text-accent' : 'text-muted',
            )}
          >
            {index + 1}. {t(step)}
          </li>
        ),
      )}
    </ol>
  );
}
