import { Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { hasCosts } from '@/lib/core/election/round-kind';
import type { BallotStyle } from '@/lib/domain/ballots/ballot-style';
import { limitSentences } from '@/lib/domain/ballots/limit-sentences';
import { leftoverSentences } from '@/lib/domain/budgets/leftover-sentences';
import { useFormats } from '@/lib/web/i18n/use-formats';

/** The ballot's limits, a sentence for each. */
export function BallotRules({
  ballotStyle,
  scripted,
}: {
  ballotStyle: BallotStyle;
  scripted: boolean;
}): ReactNode {
  const t = useTranslations('ballot.rules');
  const formats = useFormats();
  const { ballotType } = ballotStyle;
  const money = (amount: string): string => formats.money(amount, ballotStyle.currency);

  const rules = limitSentences(ballotStyle, t, money);
  const leftovers = leftoverSentences(ballotStyle.leftoverNote, t);

  return (
    <>
      <p className="max-sm:text-base">
        {!hasCosts(ballotStyle)
          ? t('seats', { count: Number(ballotStyle.amount) })
          : t('budget', { amount: money(ballotStyle.amount) })}{' '}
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
      {leftovers.length > 0 && <p className="mt-3 text-base">{leftovers.join(' ')}</p>}
    </>
  );
}
