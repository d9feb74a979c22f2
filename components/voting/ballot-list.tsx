import { ArrowRight, Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { BudgetSize } from '@/components/round/budget-size';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import type { BallotStatus } from '@/lib/domain/ballots/ballot-status';
import { MAX_SITTING } from '@/lib/domain/ballots/plan-sitting';
import { votePath } from '@/lib/domain/rounds/paths';
import type { Round } from '@/lib/platform/db/models';

interface BallotListProps {
  round: Round;
  statuses: readonly BallotStatus[];
  /** The budgets whose receipt this browser still has. */
  receipts?: readonly string[];
  level?: 'h2' | 'h3';
}

export function BallotList({
  round,
  statuses,
  receipts = [],
  level: Heading = 'h2',
}: BallotListProps): ReactNode {
  const t = useTranslations('ballot.list');
  const toCast = statuses.filter(({ cast }) => cast === 'no').length;
  const offersAll = toCast > 1 && toCast <= MAX_SITTING;
  return (
    <div className="space-y-4">
      {offersAll && (
        <ButtonLink href={`${votePath(round.slug)}?all=1`} size="large" className="max-sm:w-full">
          {t('all', { count: toCast })}
          <ArrowRight />
        </ButtonLink>
      )}
      <ul className="space-y-3">
        {statuses.map(({ budget, cast }) => {
          const which = <span className="sr-only">: {budget.name}</span>;
          return (
            <Card
              as="li"
              key={budget.id}
              className="flex flex-wrap items-center justify-between gap-4"
            >
              <div className="min-w-0 space-y-1">
                <Badge tone={cast === 'no' ? 'warning' : 'success'}>
                  {cast !== 'no' && <Check />}
                  {t(`status.${cast}`)}
                </Badge>
                <Heading className="text-xl">{budget.name}</Heading>
                <p className="text-muted">
                  <BudgetSize amount={budget.amount} round={round} /> ·{' '}
                  {t('projects', { count: budget.projects.length })}
                </p>
              </div>
              {cast === 'no' && (
                <ButtonLink
                  href={votePath(round.slug, budget.id)}
                  variant={offersAll ? 'secondary' : 'primary'}
                  className="max-sm:w-full"
                >
                  {t('vote')}
                  {which}
                  <ArrowRight />
                </ButtonLink>
              )}
              {cast === 'online' && (
                <div className="flex flex-wrap gap-2">
                  {receipts.includes(budget.id) && (
                    <ButtonLink
                      href={votePath(round.slug, budget.id, '/receipt')}
                      variant="secondary"
                    >
                      {t('receipt')}
                      {which}
                    </ButtonLink>
                  )}
                  <ButtonLink href={votePath(round.slug, budget.id)} variant="secondary">
                    {t('again')}
                    {which}
                  </ButtonLink>
                </div>
              )}
            </Card>
          );
        })}
      </ul>
    </div>
  );
}
