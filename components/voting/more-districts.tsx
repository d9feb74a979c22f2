import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/choices';
import { Notice } from '@/components/ui/notice';
import type { BallotStatus } from '@/lib/domain/ballots/ballot-status';
import { votePath } from '@/lib/domain/rounds/paths';

interface MoreDistrictsProps {
  round: string;
  statuses: readonly BallotStatus[];
  maxDistricts: number;
  ticked: readonly string[];
  problem?: string;
}

/** The districts that a voter can still add. Only casting a ballot there makes the choice. */
export function MoreDistricts({
  round,
  statuses,
  maxDistricts,
  ticked,
  problem,
}: MoreDistrictsProps): ReactNode {
  const t = useTranslations('ballot.district');
  const districts = new Map(
    statuses
      .filter(({ isChosen }) => !isChosen)
      .map(({ budget }) => [budget.district!, budget.within]),
  );
  if (districts.size === 0) return null;
  return (
    <form action={votePath(round)} className="space-y-4">
      <input type="hidden" name="all" value="1" />
      <fieldset className="space-y-4">
        <legend>
          <h2>{t('several', { most: maxDistricts })}</h2>
        </legend>
        <p className="text-muted">{t('severalLead')}</p>
        {problem && (
          <Notice tone="danger" role="alert">
            {problem}
          </Notice>
        )}
        <div className="grid gap-4 sm:grid-cols-2">
          {[...districts].map(([district, within]) => (
            <Checkbox
              key={district}
              name="district"
              value={district}
              label={district}
              hint={within && t('within', { districts: within.join(', ') })}
              defaultChecked={ticked.includes(district)}
            />
          ))}
        </div>
      </fieldset>
      <Button type="submit" size="large" className="max-sm:w-full">
        {t('submit')}
      </Button>
    </form>
  );
}
