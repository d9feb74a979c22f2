import { ok, type Result } from '@/lib/core/basics/result';
import type { RoundKind } from '@/lib/core/election/round-kind';
import type { Phase } from '@/lib/platform/db/models';
import { refuseFields, type FieldProblems } from '@/lib/platform/input/refuse-fields';
import { localTimeOf, momentOf } from './local-time';
import { PHASES } from './phases';

/** In the order in which they must fall: each ends the phase of the same place in `PHASES`. */
export const ROUND_DATES = [
  'proposalsOpenAt',
  'proposalsCloseAt',
  'votingOpensAt',
  'votingClosesAt',
] as const;

export type RoundDate = (typeof ROUND_DATES)[number];
type RoundDates = Record<RoundDate, Date | null>;
type TypedDates = Record<RoundDate | `${RoundDate}Time`, string>;

export type ScheduledRound = RoundDates & { readonly phase: Phase };

/** The dates that can still take effect. */
export function datesAhead(phase: Phase = 'draft'): readonly RoundDate[] {
  return ROUND_DATES.slice(PHASES.indexOf(phase));
}

/** A round of questions takes no proposals. */
export function usesDate(
  round: { readonly kind: RoundKind } | undefined,
  name: RoundDate,
): boolean {
  return round?.kind !== 'decisions' || name.startsWith('voting');
}

export const isDeadline = (name: RoundDate): boolean => name.includes('Close');

/**
 * Reads dates typed in the city's time zone. A new date must lie ahead, because the schedule would
 * act on it at once; one that was left as it is stored may have passed.
 */
export function readRoundDates(
  typed: TypedDates,
  timeZone: string,
  stored?: ScheduledRound,
): Result<Partial<RoundDates>> {
  const dates = {} as Partial<RoundDates>;
  const problems: FieldProblems = {};
  let previous: { name: RoundDate; moment: Date } | undefined;
  for (const name of datesAhead(stored?.phase)) {
    dates[name] = null;
    const local = { date: typed[name], time: typed[`${name}Time`] };
    if (!local.date) continue;

    const before = stored?.[name] && localTimeOf(stored[name], timeZone);
    const unchanged = before?.date === local.date && before.time === local.time;
    const moment = unchanged
      ? stored![name]!
      : momentOf(local, timeZone, isDeadline(name) ? 'later' : 'earlier');
    if (typeof moment === 'string') {
      problems[name] = { code: moment };
      continue;
    }
    if (!unchanged && moment <= new Date()) problems[name] = { code: 'in-the-past' };
    else if (
      previous &&
      (isDeadline(name) ? moment <= previous.moment : moment < previous.moment)
    ) {
      problems[name] = { code: 'out-of-order', values: { earlier: previous.name } };
    }
    dates[name] = moment;
    previous = { name, moment };
  }
  return refuseFields(problems) ?? ok(dates);
}
