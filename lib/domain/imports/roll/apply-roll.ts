import { isDeepStrictEqual } from 'node:util';
import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { lockRound } from '@/lib/domain/rounds/lock-round';
import { insertVoters, updateVoters } from '@/lib/domain/voters/roll/staged-roll';
import type { Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { refusalToImport } from '../import-kinds';
import type { ComparedRoll } from './compare-roll';

const ROWS_PER_INSERT = 50_000;

/** Writes the roll that `compareRoll` has staged in `tx`. */
export async function applyRoll(
  tx: Transaction,
  round: Round,
  { report, lastRow }: ComparedRoll,
  onProgress: (done: number) => Promise<void>,
): Promise<Result> {
  for (let from = 0; from < lastRow && report.added > 0; from += ROWS_PER_INSERT) {
    await onProgress(from / lastRow);
    await insertVoters(tx, round.id, from, from + ROWS_PER_INSERT);
  }
  // Without fresh statistics, the first searches and the close would be planned for a tiny table.
  await tx.$executeRaw`ANALYZE "Voter"`;
  // Locked only now, so that adding many voters cannot delay the close, but before any known voter
  // is, whom paper entry and the close lock after the round. The checks held for these settings.
  const now = (await lockRound(tx, round.id))!;
  const isSame =
    now.phase === round.phase && isDeepStrictEqual(now.identification, round.identification);
  if (!isSame || refusalToImport('roll', now)) return refuse('conflict');
  await updateVoters(tx);
  return ok();
}
