import { ArrowLeft, Vote } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { SubmitButton } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { Decimal } from '@/lib/core/election/amounts';
import { markField } from '@/lib/core/election/marks';
import { isCommittee } from '@/lib/core/election/round-kind';
import { ChosenList } from './chosen-list';
import { useTotals } from './summary';
import type { Marking } from './use-marking';

interface ReviewProps {
  marking: Marking;
  scripted: boolean;
  problem?: string;
  canCast: boolean;
}

export function Review({ marking, scripted, problem, canCast }: ReviewProps): ReactNode {
  const t = useTranslations('ballot.review');
  const { headline, detail } = useTotals(marking);
  const { ballotStyle, marks, tally } = marking;
  const unusedPoints =
    ballotStyle.ballotType === 'cardinal'
      ? (ballotStyle.limits.maxSumPoints ?? 0) - tally.points
      : 0;
  const isOverBudget = !isCommittee(ballotStyle) && new Decimal(tally.cost).gt(ballotStyle.amount);
  return (
    <>
      {[...marks].map(([project, mark]) => (
        <input key={project} type="hidden" name={markField(project)} value={mark} />
      ))}
      <Card>
        {ballotStyle.ballotType === 'ranked' && scripted && (
          <p className="mb-1 text-sm text-muted">{t('reorder')}</p>
        )}
        <ChosenList marking={marking} editable={scripted} />
        <p className="mt-1 flex flex-wrap justify-between gap-x-4 border-t-2 border-ink pt-3">
          <strong>{headline}</strong> <span>{detail}</span>
        </p>
        {!problem && isOverBudget && <p className="mt-2 text-muted">{t('overBudget')}</p>}
      </Card>
      {problem && <Notice tone="danger">{problem}</Notice>}
      {!problem && unusedPoints > 0 && (
        <Notice tone="warning">{t('unusedPoints', { count: unusedPoints })}</Notice>
      )}
      {!canCast && <Notice>{t('preview')}</Notice>}
      <div className="flex flex-col gap-3 sm:flex-row">
        {canCast && (
          <SubmitButton name="intent" value="cast" size="large" className="sm:grow">
            <Vote />
            {t('cast')}
          </SubmitButton>
        )}
        <Button type="submit" name="intent" value="change" variant="secondary" size="large">
          <ArrowLeft />
          {t('change')}
        </Button>
      </div>
    </>
  );
}
