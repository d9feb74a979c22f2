import { endOfPaperPeriod } from '@/lib/core/election/paper-period';
import type { Phase, Round } from '@/lib/platform/db/models';

export const PHASES: readonly Phase[] = [
  'draft',
  'proposals',
  'review',
  'voting',
  'counting',
  'counted',
  'published',
];

export function hasReached(round: Pick<Round, 'phase'>, phase: Phase): boolean {
  return PHASES.indexOf(round.phase) >= PHASES.indexOf(phase);
}

export function isFrozen(round: Pick<Round, 'phase'>): boolean {
  return hasReached(round, 'voting');
}

// A deadline holds even when the job that moves the round on is late.
const isAhead = (deadline: Date | null): boolean => deadline === null || deadline > new Date();

export function takesProposals(round: Pick<Round, 'phase' | 'proposalsCloseAt'>): boolean {
  return round.phase === 'proposals' && isAhead(round.proposalsCloseAt);
}

export function takesBallots(round: Pick<Round, 'phase' | 'votingClosesAt'>): boolean {
  return round.phase === 'voting' && isAhead(round.votingClosesAt);
}

type PaperDates = Pick<Round, 'phase' | 'votingClosesAt' | 'latePaperDays'>;

/** When the ballots are due to be sealed: at the deadline, or after the days for late paper. */
export function sealsAt({ votingClosesAt, latePaperDays }: PaperDates): Date | null {
  return votingClosesAt && endOfPaperPeriod(votingClosesAt, latePaperDays);
}

export function takesPaper(round: PaperDates): boolean {
  return round.phase === 'voting' && isAhead(sealsAt(round));
}

/** When a round that is closed stopped taking ballots online. The seal may have come days later. */
export function votingEndedAt(round: Pick<Round, 'closedAt' | 'votingClosesAt'>): Date | null {
  const { closedAt, votingClosesAt } = round;
  return closedAt && votingClosesAt && votingClosesAt < closedAt ? votingClosesAt : closedAt;
}

const LAST_DAYS_MS = 3 * 24 * 60 * 60 * 1000;

/** Whether paper can be keyed in for less than three more days, or is all that is still taken. */
export function closesSoon(round: PaperDates): boolean {
  const left = (sealsAt(round)?.getTime() ?? Infinity) - Date.now();
  return takesPaper(round) && (left < LAST_DAYS_MS || !takesBallots(round));
}
