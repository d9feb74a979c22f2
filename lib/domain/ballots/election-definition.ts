import {
  parseFrozenSettings,
  standingBudgets,
  type FrozenSettings,
  type StandingBudget,
} from '@/lib/core/election/frozen-settings';
import { leftoverNote, type LeftoverNote } from '@/lib/core/election/leftovers';
import { db } from '@/lib/platform/db/client';
import type { Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { keyedHash } from '@/lib/platform/env/secrets';

export interface ElectionBudget extends StandingBudget {
  /** The id of its database row; `id` is the public one. */
  readonly rowId: string;
  readonly districtId: string | null;
  readonly leftoverNote: LeftoverNote;
}

/** A round that has opened for voting, as its frozen settings and amendments describe it. */
export interface ElectionDefinition {
  readonly roundId: string;
  readonly fingerprint: string;
  readonly amendments: number;
  readonly settings: FrozenSettings;
  readonly budgets: readonly ElectionBudget[];
}

/** `undefined` until voting has opened. */
export async function loadElectionDefinition(
  round: Round,
  tx: Transaction = db(),
): Promise<ElectionDefinition | undefined> {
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
      return {
        ...budget,
        rowId: row.id,
        districtId: row.districtId,
        leftoverNote: leftoverNote(settings.budgets, budget),
      };
    }),
  };
}

/** What links voters to open ballots. It needs both secrets, and is gone after the close. */
export async function ballotKey(
  roundId: string,
  tx: Transaction = db(),
): Promise<Buffer | undefined> {
  const stored = await tx.roundSecret.findUnique({ where: { roundId } });
  return stored ? keyedHash('ballot-key', stored.secret) : undefined;
}
