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

const LAST_DAYS_MS = 3 * 24 * 60 * 60 * 1000;

/** Whether voting is in its last three days. */
export function closesSoon(round: Pick<Round, 'phase' | 'votingClosesAt'>): boolean {
  const left = (round.votingClosesAt?.getTime() ?? Infinity) - Date.now();
  return takesBallots(round) && left < LAST_DAYS_MS;
}
