import clsx from 'clsx';
import { ClipboardCheck, Lightbulb, PartyPopper, Vote } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { votingEndedAt } from '@/lib/domain/rounds/phases';
import { stageOf, type ListedRound, type Stage } from '@/lib/domain/rounds/public-rounds';
import { useFormats } from '@/lib/web/i18n/use-formats';

const STEPS = [
  ['propose', Lightbulb],
  ['check', ClipboardCheck],
  ['vote', Vote],
  ['result', PartyPopper],
] as const;

const STEP_AT: Record<Stage, number> = {
  proposing: 0,
  checking: 1,
  voting: 2,
  counting: 3,
  published: 3,
};

/** The four steps of any round; given a round, with its dates and where it stands. */
export function RoundSteps({ round }: { round?: ListedRound }): ReactNode {
  const t = useTranslations('home.steps');
  const formats = useFormats();
  const current = round && STEP_AT[stageOf(round)];
  const dates = {
    propose: round?.proposalsCloseAt,
    check: null,
    vote: round && (votingEndedAt(round) ?? round.votingClosesAt),
    result: null,
  };
  return (
    <ol className="grid gap-x-6 gap-y-5 sm:grid-cols-2 lg:grid-cols-4">
      {STEPS.map(([step, Icon], at) => (
        <li
          key={step}
          aria-current={at === current ? 'step' : undefined}
          className="flex gap-4 lg:flex-col"
        >
          <div className="flex items-start gap-4 lg:items-center">
            <span
              className={clsx(
                'grid size-13 shrink-0 place-items-center rounded-2xl',
                at === current ? '-rotate-6 bg-sun' : 'bg-accent-soft text-accent',
              )}
            >
              <Icon className="size-7" />
            </span>
            {at < STEPS.length - 1 && (
              <span className="grow border-t-3 border-dotted border-line max-lg:hidden" />
            )}
          </div>
          <div className="min-w-0">
            <h3 className="text-lg">
              {t(`${step}.title`)} {at === current && <Badge tone="warning">{t('now')}</Badge>}
            </h3>
            <p className="text-muted">{t(`${step}.body`)}</p>
            {dates[step] && (
              <p className="mt-1 text-sm font-semibold">
                {t('until', { date: formats.date(dates[step]) })}
              </p>
            )}
          </div>
        </li>
      ))}
    </ol>
  );
}
