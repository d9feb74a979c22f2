import type { createTranslator } from 'use-intl/core';
import type { Formats } from '@/lib/core/basics/locale-formats';
import type { Amount, Ratio } from '@/lib/core/counting/election';
import { toFraction, toRatio } from '@/lib/core/counting/exact';
import type { Utility } from '@/lib/core/counting/options';
import { hasCosts, type RoundUnit } from '@/lib/core/election/round-kind';
import type messages from '@/messages/en/explain.json';
import { roundDown } from './amounts';
import type { Figure, Report, ReportProject } from './report';

/** One language's way of putting a report into sentences. */
export interface Words {
  readonly t: ReturnType<typeof createTranslator<{ explain: typeof messages }, 'explain'>>;
  readonly formats: Formats;
  /** The amounts are seats or decisions, not money. */
  readonly inSeats: boolean;
  amount(amount: Amount): string;
  /** Says "about" where the rounding changed it. */
  figure(figure: Figure): string;
  /** Rounded down, so that a part never reads as the whole. */
  percent(part: Ratio): string;
  /** A part that the rules name, never rounded: "80%", or "1/3". */
  part(part: Amount | Ratio): string;
}

export function wordsFor(t: Words['t'], formats: Formats, round: RoundUnit): Words {
  const inSeats = !hasCosts(round);
  const amount = (value: Amount): string =>
    inSeats
      ? t('seats', { count: Number(value), shown: formats.number(value, 18) })
      : formats.money(value, round.currency);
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
    part: (part) => {
      const value = toFraction(part);
      const isExact = value.mul(10_000).d === 1n;
      return isExact ? formats.percent(value.valueOf(), 2) : toRatio(value);
    },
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
