import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { lockRoll } from '@/lib/domain/rounds/lock-roll';
import type { Decisions } from '@/lib/domain/voters/roll/same-person';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { transaction } from '@/lib/platform/db/transaction';
import { logAction } from '@/lib/platform/log/log-action';
import { refusalToImport } from '../import-kinds';
import { type ImportReport, isSound, unreadable } from '../report';
import { applyRoll } from './apply-roll';
import { compareRoll } from './compare-roll';

const unseen = async (): Promise<void> => {};

/** Checks and imports a roll in one step, for scripts. Unless the report is sound, nothing changed. */
export async function importRollFile(
  actor: Actor,
  roundId: string,
  file: Uint8Array,
  decisions: Decisions = {},
): Promise<Result<ImportReport>> {
  if (!can(actor, 'voter.manage')) return refuse('forbidden');
  return transaction(async (tx) => {
    await lockRoll(tx, roundId);
    const round = await tx.round.findUnique({ where: { id: roundId } });
    if (!round) return refuse('not-found');
    const refused = refusalToImport('roll', round);
    if (refused) return refused;
    const compared = await compareRoll(tx, round, { file, reading: {} }, decisions, unseen).catch(
      (error: unknown) => ({ report: unreadable(error), lastRow: 0 }),
    );
    const { report } = compared;
    if (!isSound(report)) return ok(report);
    const applied = await applyRoll(tx, round, compared, unseen);
    if (!applied.ok) return applied;
    const { added, updated } = report;
    await logAction(tx, actor, 'roll.imported', roundId, { added, updated });
    return ok(report);
  });
}
