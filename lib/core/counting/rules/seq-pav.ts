import type { Contest } from '../contest';
import type { Outcome } from '../outcome';
import { seatByGain } from './parts/seating';

/** Sequential PAV: each seat goes to the candidate who raises the PAV score most. */
export function seqPav(contest: Contest): Outcome {
  return { purchases: seatByGain(contest, contest.candidates) };
}
