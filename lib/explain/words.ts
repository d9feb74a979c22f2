import type { Amount, Ratio } from '../counting/election';
import { toFraction } from '../counting/exact';
import type { Utility } from '../counting/options';
import type { Formats } from '../i18n/formats';
import type { Translator } from '../i18n/translator';
import { isCommittee } from '../rounds/committee';
import { roundDown } from './amounts';
import type { Figure, Report, ReportProject } from './report';

/** One language's way of putting a report into sentences. */
export interface Words {
  readonly t: Translator<'explain'>;
  readonly formats: Formats;
  /** The amounts are seats, not money. */
  readonly inSeats: boolean;
  amount(amount: Amount): string;
  /** Says "about" where the rounding changed it. */
  figure(figure: Figure): string;
  /** Rounded down, so that a part never reads as the whole. */
  percent(part: Ratio): string;
}

export function wordsFor(t: Words['t'], formats: Formats, currency: string): Words {
  const inSeats = isCommittee({ currency });
  const amount = (value: Amount): string =>
    inSeats
      ? t('seats', { count: Number(value), shown: formats.number(value, 18) })
      : formats.money(value, currency);
  return {
    t,
    formats,
    inSeats,
    amount,
    figure: ({ rounded, exact }) =>
      toFraction(rounded).equals(toFraction(exact))
        ? amount(rounded)
        : t('about', { amount: amount(rounded) }),
    percent: (part) => formats.percent(Number(roundDown(toFraction(part), 3)), 1),
  };
}

/** "496 votes", or "1,204 points". */
export function scoreText({ t, formats }: Words, report: Report, project: ReportProject): string {
  const values = { count: Number(project.score), shown: formats.number(project.score, 6) };
  return t(report.ballotType === 'approval' ? 'votes' : 'points', values);
}

/** What a utility puts first, as the messages' `order` choice. */
export const ORDER: Readonly<Record<Utility, string>> = {
  cost: 'cost',
  count: 'count',
  points: 'points',
  'points-cost': 'pointsCost',
  borda: 'points',
  'borda-cost': 'pointsCost',
  lexicographic: 'lexicographic',
};
