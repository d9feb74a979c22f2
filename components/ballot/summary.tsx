import clsx from 'clsx';
import { ArrowRight, ChevronUp, CircleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Progress } from '@/components/ui/progress';
import { questionsOf } from '@/lib/core/counting/decisions';
import { asksQuestions, hasCosts } from '@/lib/core/election/round-kind';
import { useFormats } from '@/lib/web/i18n/use-formats';
import { ChosenList } from './chosen-list';
import type { Marking } from './use-marking';

export const REVIEW_BUTTON = 'review-ballot';

interface Totals {
  headline: string;
  detail: string;
  /** How much of the tightest allowance is used, if the ballot has one. */
  used?: number;
}

export function useTotals({ ballotStyle, tally, sharedMarks }: Marking): Totals {
  const t = useTranslations('ballot.summary');
  const formats = useFormats();
  const { maxSumCost, maxSumPoints, rankAll } = ballotStyle.limits;
  const questions = asksQuestions(ballotStyle) ? questionsOf(ballotStyle.projects).size : undefined;
  const most = rankAll ? ballotStyle.projects.length : (ballotStyle.limits.maxLength ?? questions);
  const count = tally.chosen.length;
  const cost = formats.money(tally.cost, ballotStyle.currency);
  const left = (most ?? 0) - count;
  const ofMost = most === undefined ? t('chosen', { count }) : t('chosenOf', { count, most });
  const chosen = sharedMarks && left >= 0 ? t('votesLeft', { count: left }) : ofMost;
  const costs = maxSumCost
    ? t('costOf', { cost, limit: formats.money(maxSumCost, ballotStyle.currency) })
    : t('cost', { cost });
  const withCost = (text: string): string =>
    [text, hasCosts(ballotStyle) && costs].filter(Boolean).join(' · ');

  if (ballotStyle.ballotType === 'cardinal' && maxSumPoints !== undefined) {
    const spare = maxSumPoints - tally.points;
    const headline =
      spare < 0 ? t('pointsOver', { count: -spare }) : t('pointsLeft', { count: spare });
    return { headline, detail: withCost(chosen), used: tally.points / (maxSumPoints || 1) };
  }
  // Floats are good enough for the length of a bar.
  const shares = [
    sharedMarks ? 1 - left / sharedMarks : most && count / most,
    Number(maxSumCost) > 0 ? Number(tally.cost) / Number(maxSumCost) : undefined,
  ];
  const known = shares.filter((share) => share !== undefined);
  const points =
    ballotStyle.ballotType === 'cardinal' ? t('pointsGiven', { count: tally.points }) : '';
  return {
    headline: chosen,
    detail: withCost(points),
    used: known.length > 0 ? Math.max(...known) : undefined,
  };
}

export function useSummaryLine(marking: Marking): string {
  const { headline, detail } = useTotals(marking);
  return detail ? `${headline}. ${detail}.` : `${headline}.`;
}

interface SummaryProps {
  marking: Marking;
  scripted: boolean;
  /** Whether the review comes next, or another ballot. */
  isLast: boolean;
}

/** Always in view: a bar at the foot of a phone, a column beside the projects on a wide screen. */
export function Summary({ marking, scripted, isLast }: SummaryProps): ReactNode {
  const t = useTranslations('ballot.summary');
  const { headline, detail, used } = useTotals(marking);
  const [expanded, setExpanded] = useState(false);
  const { feedback, tally, ballotStyle } = marking;
  return (
    <section
      aria-label={t('title')}
      className="sticky bottom-0 z-20 flex flex-col gap-2.5 border-line bg-white p-3 max-lg:order-last max-lg:-mx-4 max-lg:rounded-t-2xl max-lg:border-t max-lg:shadow-bar sm:max-lg:-mx-6 sm:max-lg:px-6 lg:top-6 lg:bottom-auto lg:max-h-[calc(100dvh-3rem)] lg:w-88 lg:shrink-0 lg:gap-4 lg:rounded-2xl lg:border lg:p-5 lg:shadow-card"
    >
      <h2 className="text-sm font-bold tracking-wide text-muted uppercase max-lg:sr-only">
        {t('title')}
      </h2>
      {feedback?.refused && (
        <p className="flex gap-2 rounded-xl bg-warning-soft p-2.5 text-sm font-semibold">
          <CircleAlert className="size-5 shrink-0 text-warning" />
          {feedback.text}
        </p>
      )}
      {used !== undefined && (
        <Progress
          label={headline}
          hideLabel
          value={Math.min(used, 1)}
          className="noscript:hidden"
        />
      )}
      <div className="flex items-center gap-3 lg:flex-col lg:items-stretch">
        <div className="relative flex min-w-0 grow items-center gap-1 noscript:hidden">
          <p className="min-w-0 leading-tight">
            <strong className="block text-lg leading-tight lg:text-2xl">{headline}</strong>
            <span className="text-sm leading-tight text-muted">{detail}</span>
          </p>
          {tally.chosen.length > 0 && (
            <button
              type="button"
              aria-expanded={expanded}
              aria-label={t('show')}
              onClick={() => setExpanded(!expanded)}
              className="grid size-8 shrink-0 place-items-center rounded-full text-accent after:absolute after:inset-0 lg:hidden"
            >
              <ChevronUp className={clsx('size-6', expanded && 'rotate-180')} />
            </button>
          )}
        </div>
        <Button
          id={REVIEW_BUTTON}
          type="submit"
          name="intent"
          value="review"
          aria-label={t(isLast ? 'review' : 'next')}
          className="shrink-0 noscript:grow"
        >
          <span className="sm:hidden">{t(isLast ? 'reviewShort' : 'nextShort')}</span>
          <span className="max-sm:hidden">{t(isLast ? 'review' : 'next')}</span>
          <ArrowRight className="max-[359px]:hidden" />
        </Button>
      </div>
      {scripted && (
        <div
          className={clsx(
            'relative -m-1 min-h-0 overflow-y-auto p-1 max-lg:order-first max-lg:max-h-[45dvh]',
            !expanded && 'max-lg:hidden',
          )}
        >
          {tally.chosen.length > 0 ? (
            <ChosenList marking={marking} editable compact />
          ) : (
            <p className="text-sm text-muted">{t('empty')}</p>
          )}
        </div>
      )}
      {scripted &&
        ballotStyle.limits.rankAll &&
        tally.chosen.length > 0 &&
        tally.chosen.length < ballotStyle.projects.length && (
          <Button variant="quiet" size="small" onClick={marking.rankTheRest}>
            {t('rankTheRest')}
          </Button>
        )}
    </section>
  );
}
