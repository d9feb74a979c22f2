import type { ChainedEntry } from '@/lib/core/election/entry-hash';
import { type Details, detailsOf } from './log-details';

/** What staff took out of the count or put into it, as the log tells. Figures of 0 are left out. */
export type BallotFigures = Partial<
  Record<'struckVoters' | 'voidedOnline' | 'voidedPaper' | 'boxBallots' | 'boxSpoiled', number>
>;

/** The only entries that the figures depend on. */
export const FIGURE_ACTIONS = [
  ...['voter.struck', 'voter.restored', 'ballots.voided', 'ballots.restored'],
  ...['paper.voided', 'paper.batch-confirmed'],
];

function sum(entries: readonly Details[], member: string): number {
  const numbers = entries.map((entry) => entry?.[member]).filter((n) => typeof n === 'number');
  return numbers.reduce((total, n) => total + n, 0);
}

export function ballotFiguresIn(log: readonly ChainedEntry[]): BallotFigures {
  const total = (action: string, member: string): number => sum(detailsOf(log, action), member);
  const voided = new Set(detailsOf(log, 'paper.voided').map((entry) => entry.import));
  const boxes = detailsOf(log, 'paper.batch-confirmed')
    .filter((batch) => !voided.has(batch.import))
    .flatMap(({ ballotBox }): Details[] => (Array.isArray(ballotBox) ? ballotBox : []));
  const figures: Required<BallotFigures> = {
    struckVoters: total('voter.struck', 'voters') - total('voter.restored', 'voters'),
    voidedOnline: total('ballots.voided', 'ballots') - total('ballots.restored', 'ballots'),
    voidedPaper: total('paper.voided', 'ballots'),
    boxBallots: sum(boxes, 'ballots'),
    boxSpoiled: sum(boxes, 'spoiled'),
  };
  return Object.fromEntries(Object.entries(figures).filter(([, figure]) => figure !== 0));
}
