import { sha256Hex } from '@/lib/core/basics/hash';
import type { StoredBallot } from './stored-ballot';

const TRACKER_DIGITS = 32;

/** Binds a ballot to the round's fingerprint and the budget; the nonce keeps it from being guessed. */
export function trackerOf(
  fingerprint: string,
  budget: string,
  { vote, points }: StoredBallot,
  nonce: string,
): string {
  const parts = ['evenshare-tracker-1', fingerprint, budget, vote, points ?? '', nonce];
  return sha256Hex(JSON.stringify(parts)).slice(0, TRACKER_DIGITS);
}
