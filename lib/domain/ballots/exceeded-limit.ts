import { refuse, type Refused } from '@/lib/core/basics/result';
import { refuseAllowance } from '@/lib/core/election/across-budgets';
import type { Transaction } from '@/lib/platform/db/transaction';
import type { ElectionDefinition } from './election-definition';

export type ExceededLimit = 'too-many-districts' | 'allowance-exceeded';

export function isExceededLimit(verdict: string): verdict is ExceededLimit {
  return verdict === 'too-many-districts' || verdict === 'allowance-exceeded';
}

/** Puts the round's figure to a verdict of the database's `exceeded_limit`. */
export function refuseExceeded({ settings }: ElectionDefinition, verdict: ExceededLimit): Refused {
  const { maxDistricts, allowance } = settings.acrossBudgets!;
  return verdict === 'too-many-districts'
    ? refuse(verdict, { limit: maxDistricts! })
    : refuseAllowance(allowance!);
}

/** Refuses a change that made earlier ballots count again, if a voter is over a limit with them. */
export async function checkRestored(
  tx: Transaction,
  { key, roundId, voterIds }: { key: Buffer; roundId: string; voterIds: readonly string[] },
): Promise<Refused | undefined> {
  const over = await tx.$queryRaw<unknown[]>`
    SELECT 1 FROM "Round" r, unnest(${voterIds}::uuid[]) voter
    WHERE r.id = ${roundId}::uuid AND coalesce(r."maxDistricts", r.allowance) IS NOT NULL
      AND exceeded_limit(${key}::bytea, r.id, voter) IS NOT NULL
    LIMIT 1`;
  return over.length > 0 ? refuse('restored-over-limit') : undefined;
}
