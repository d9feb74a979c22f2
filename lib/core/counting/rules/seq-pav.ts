import type { PreparedElection } from '../prepared-election';
import type { Outcome } from '../outcome';
import { seatByGain } from './parts/pav-score';

/** Sequential PAV: each seat goes to the candidate who raises the PAV score most. */
export function seqPav(prepared: PreparedElection): Outcome {
  return { purchases: seatByGain(prepared, prepared.candidates) };
}
