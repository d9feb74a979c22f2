import { Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { BallotPaper } from '@/lib/ballots/ballot-paper';
import { limitSentences } from '@/lib/ballots/limit-sentences';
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
  const { ballotType } = paper;
  const money = (amount: string): string => formats.money(amount, paper.currency);

  const rules = limitSentences(paper, t, money);

  return (
    <>
      <p className="max-sm:text-base">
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
