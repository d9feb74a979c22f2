import type { EarlyClose } from '@/lib/core/bundle/check-close';
import { db } from '@/lib/platform/db/client';
import type { LogEntry, Round } from '@/lib/platform/db/models';
import { sealsAt } from './phases';

export function closedEarly(round: Round): boolean {
  const due = sealsAt(round);
  return round.closedAt !== null && due !== null && round.closedAt < due;
}

function closingEntry({ id }: Round): Promise<LogEntry | null> {
  return db().logEntry.findFirst({ where: { chain: id, action: 'round.voting-closed' } });
}

/** The hash of the close's log entry, if that fixes the ballots. It gives none of them away. */
export async function closingHashOf(round: Round): Promise<string | undefined> {
  const entry = await closingEntry(round);
  return entry && 'budgets' in JSON.parse(entry.details) ? entry.hash : undefined;
}

/** Public from the close on. The reason is kept in the log, where nobody can change it. */
export async function earlyCloseOf(round: Round): Promise<EarlyClose | undefined> {
  if (!closedEarly(round)) return undefined;
  const { details } = (await closingEntry(round))!;
  return {
    closedAt: round.closedAt!.toISOString(),
    deadline: sealsAt(round)!.toISOString(),
    reason: (JSON.parse(details) as { reason?: string }).reason,
  };
}
