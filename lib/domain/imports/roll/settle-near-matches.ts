import { ok, refuse, type Result } from '@/lib/core/basics/result';
import type { Decisions } from '@/lib/domain/voters/roll/same-person';
import type { Person } from '@/lib/platform/access/actor';
import { logAction } from '@/lib/platform/log/log-action';
import { storedReport, withIdleImport } from '../import-record';
import { queueRollJob } from './queue-roll-job';

/** Notes who the near matches that were shown are, and checks the roll again. */
export function settleNearMatches(
  actor: Person,
  importId: string,
  { rows = {}, rest }: Decisions,
): Promise<Result> {
  return withIdleImport(actor, importId, async (tx, record) => {
    if (record.kind !== 'roll') return refuse('not-found');
    const settled = (storedReport(record)?.nearMatches ?? []).flatMap(({ row, candidates }) => {
      const offered = ['different', ...candidates.map(({ id }) => id)];
      return offered.includes(rows[row]) ? [[row, rows[row]]] : [];
    });
    const earlier = record.decisions as Decisions | null;
    const decisions = { rows: { ...earlier?.rows, ...Object.fromEntries(settled) }, rest };
    await tx.import.update({
      where: { id: importId },
      data: { status: 'checking', progress: 0, decisions },
    });
    await queueRollJob(tx, importId);
    await logAction(tx, actor, 'roll.matches-settled', record.roundId, { import: importId });
    return ok();
  });
}
