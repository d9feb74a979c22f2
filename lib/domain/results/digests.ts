import { createHash } from 'node:crypto';
import { ballotLines, linesToText } from '@/lib/core/bundle/ballot-lines';
import type { SealedElection } from '@/lib/domain/ballots/sealed-election';

/** For the log, which thereby fixes what the audit bundle must later hold. */
export interface Digests {
  readonly budget: string;
  readonly ballots: number;
  readonly ballotsSha256: string;
  readonly trackersSha256?: string;
}

// The platform's hash would load the settings and zod into every count.
const digestOf = (data: string | Uint8Array): string =>
  createHash('sha256').update(data).digest('hex');

export function digestsOf(sealed: SealedElection, separateTrackers: boolean): Digests {
  return {
    budget: sealed.budget.id,
    ballots: sealed.voterIds.length,
    ballotsSha256: digestOf(ballotLines(sealed.election, sealed.voterIds).bytes),
    trackersSha256: separateTrackers ? digestOf(linesToText(sealed.trackers)) : undefined,
  };
}
