import { ArrowLeft, Vote } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { SubmitButton } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { Decimal } from '@/lib/core/election/amounts';
import { isCastIfEmpty, type Sitting } from '@/lib/core/election/check-sitting';
import { hasCosts } from '@/lib/core/election/round-kind';
import { ChosenList } from './chosen-list';
import { useTotals } from './summary';
import type { Marking } from './use-marking';

interface ReviewProps {
  sitting: Sitting;
  markings: readonly Marking[];
  scripted: boolean;
  problem?: string;
  canCast: boolean;
}

function Choices({
  marking,
  scripted,
  problem,
}: { marking: Marking } & Pick<ReviewProps, 'scripted' | 'problem'>): ReactNode {
  const t = useTranslations('ballot.review');
  const { headline, detail } = useTotals(marking);
  const { ballotStyle, tally } = marking;
  const unusedPoints =
    ballotStyle.ballotType === 'cardinal'
      ? (ballotStyle.limits.maxSumPoints ?? 0) - tally.points
      : 0;
  const isOverBudget = hasCosts(ballotStyle) && new Decimal(tally.cost).gt(ballotStyle.amount);
  return (
    <>
      {ballotStyle.ballotType === 'ranked' && scripted && (
        <p className="mb-1 text-sm text-muted">{t('reorder')}</p>
      )}
      <ChosenList marking={marking} editable={scripted} />
      <p className="mt-1 flex flex-wrap justify-between gap-x-4 border-t-2 border-ink pt-3">
        <strong>{headline}</strong> <span>{detail}</span>
      </p>
      {!problem && isOverBudget && <p className="mt-2 text-muted">{t('overBudget')}</p>}
      {!problem && unusedPoints > 0 && (
        <Notice tone="warning" className="mt-3">
          {t('unusedPoints', { count: unusedPoints })}
        </Notice>
      )}
    </>
  );
}

/** What casting does to a ballot of the sitting. */
function outcomeOf(
  sitting: Sitting,
  { ballotStyle: { id }, tally }: Marking,
): 'replaced' | 'blanked' | 'kept' | 'skipped' | undefined {
  const wasCast = sitting.replaces.includes(id);
  if (tally.chosen.length > 0) return wasCast ? 'replaced' : undefined;
  if (isCastIfEmpty(sitting, id)) return 'blanked';
  return wasCast ? 'kept' : 'skipped';
}

export function Review({ sitting, markings, scripted, problem, canCast }: ReviewProps): ReactNode {
  const t = useTranslations('ballot');
  const isSeveral = markings.length > 1;
  return (
    <>
      {markings.map((marking, at) => {
        const { id, name } = marking.ballotStyle;
        const outcome = isSeveral && outcomeOf(sitting, marking);
        return (
          <Card key={id}>
            {isSeveral && (
              <div className="flex items-center justify-between gap-3">
                <h2 className="min-w-0 text-xl">{name}</h2>
                <Button
                  type="submit"
                  name="goTo"
                  value={at}
                  variant="quiet"
                  size="small"
                  className="shrink-0"
                >
                  {t('sitting.change')}
                  <span className="sr-only">: {name}</span>
                </Button>
              </div>
            )}
            {outcome && (
              <Notice tone={outcome === 'replaced' ? undefined : 'warning'} className="mt-2">
                {t(`sitting.${outcome}`)}
              </Notice>
            )}
            {marking.tally.chosen.length > 0 && (
              <Choices marking={marking} scripted={scripted} problem={problem} />
            )}
          </Card>
        );
      })}
      {problem && <Notice tone="danger">{problem}</Notice>}
      {!canCast && <Notice>{t('review.preview')}</Notice>}
      <div className="flex flex-col gap-3 sm:flex-row">
        {canCast && (
          <SubmitButton name="intent" value="cast" size="large" className="sm:grow">
            <Vote />
            {t(isSeveral ? 'sitting.cast' : 'review.cast')}
          </SubmitButton>
        )}
        {!isSeveral && (
          <Button type="submit" name="intent" value="change" variant="secondary" size="large">
            <ArrowLeft />
            {t('review.change')}
          </Button>
        )}
      </div>
    </>
  );
}
