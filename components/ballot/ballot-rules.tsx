import { Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { BallotPaper } from '@/lib/ballots/ballot-paper';
import { useFormats } from '@/lib/i18n/use-formats';
import { isCommittee } from '@/lib/rounds/committee';

/** The ballot's limits, a sentence for each. */
export function BallotRules({
  paper,
  scripted,
}: {
  paper: BallotPaper;
  scripted: boolean;
}): ReactNode {
  const t = useTranslations('ballot.rules');
  const formats = useFormats();
  const { ballotType, limits, projects } = paper;
  const money = (amount: string): string => formats.money(amount, paper.currency);

  function range(rule: 'length' | 'total' | 'each', least = 0, most?: number): string | undefined {
    // Everyone marks at least one project with at least one point, so that goes without saying.
    if (most === undefined) return least > 1 ? t(`${rule}.least`, { least }) : undefined;
    if (least === most) return t(`${rule}.exactly`, { most });
    return least > 1 ? t(`${rule}.between`, { least, most }) : t(`${rule}.most`, { most });
  }

  const { minLength = 0, maxLength, minSumCost, maxSumCost } = limits;
  const length = limits.rankAll
    ? t('rankAll', { count: projects.length })
    : range('length', Math.min(minLength, projects.length), maxLength);
  const rules = [
    ballotType === 'cardinal' && range('total', limits.minSumPoints, limits.maxSumPoints),
    ballotType === 'cardinal' && range('each', limits.minPoints, limits.maxPoints),
    length ?? t('anyNumber'),
    minSumCost && Number(minSumCost) > 0 && t('costLeast', { amount: money(minSumCost) }),
    maxSumCost && t('costMost', { amount: money(maxSumCost) }),
  ].filter((rule) => typeof rule === 'string');

  return (
    <>
      <p>
        {isCommittee(paper)
          ? t('seats', { count: Number(paper.amount) })
          : t('budget', { amount: money(paper.amount) })}{' '}
        {t(ballotType === 'ranked' && !scripted ? 'how.numbered' : `how.${ballotType}`)}
      </p>
      <ul className="mt-3 flex flex-wrap gap-x-6 gap-y-1 text-base font-semibold text-ink">
        {rules.map((rule) => (
          <li key={rule} className="flex gap-2">
            <Check className="mt-0.5 size-5 shrink-0 text-accent" />
            {rule}
          </li>
        ))}
      </ul>
    </>
  );
}
