import { db } from '@/lib/db/client';
import type { Transaction } from '@/lib/db/transaction';
import type { Round } from '@/lib/models';
import {
  parseFrozenSettings,
  standingBudgets,
  type FrozenSettings,
  type StandingBudget,
} from '@/lib/rounds/frozen-settings';
import { keyedHash } from '@/lib/secrets';

export interface BoxBudget extends StandingBudget {
  /** The id of its database row; `id` is the public one. */
  readonly rowId: string;
  readonly districtId: string | null;
}

/** A round that has opened for voting, as its frozen settings and amendments describe it. */
export interface BallotBox {
  readonly roundId: string;
  readonly fingerprint: string;
  readonly amendments: number;
  readonly settings: FrozenSettings;
  readonly budgets: readonly BoxBudget[];
}

/** `undefined` until voting has opened. */
export async function loadBallotBox(
  round: Round,
  tx: Transaction = db(),
): Promise<BallotBox | undefined> {
  if (!round.frozenSettings || !round.fingerprint) return undefined;
  const where = { roundId: round.id };
  const amendments = await tx.amendment.findMany({ where });
  const select = { id: true, publicId: true, districtId: true };
  const rows = await tx.budget.findMany({ where, select });
  const settings = parseFrozenSettings(round.frozenSettings);
  return {
    roundId: round.id,
    fingerprint: round.fingerprint,
    amendments: amendments.length,
    settings,
    budgets: standingBudgets(settings, amendments).map((budget) => {
      const row = rows.find(({ publicId }) => publicId === budget.id)!;
      return { ...budget, rowId: row.id, districtId: row.districtId };
    }),
  };
}

/** What links voters to open ballots. It needs both secrets, and is gone after the close. */
export async function ballotKey(roundId: string): Promise<Buffer | undefined> {
  const stored = await db().roundSecret.findUnique({ where: { roundId } });
  return stored ? keyedHash('ballot-key', stored.secret) : undefined;
}
