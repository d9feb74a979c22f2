import type { EarlyClose } from '@/lib/core/bundle/check-close';
import { db } from '@/lib/platform/db/client';
import type { Round } from '@/lib/platform/db/models';

export function closedEarly({ closedAt, votingClosesAt }: Round): boolean {
  return closedAt !== null && votingClosesAt !== null && closedAt < votingClosesAt;
}

/** Public from the close on. The reason is kept in the log, where nobody can change it. */
export async function earlyCloseOf(round: Round): Promise<EarlyClose | undefined> {
  if (!closedEarly(round)) return undefined;
  const { details } = await db().logEntry.findFirstOrThrow({
    where: { chain: round.id, action: 'round.voting-closed' },
  });
  return {
    closedAt: round.closedAt!.toISOString(),
    deadline: round.votingClosesAt!.toISOString(),
    reason: (JSON.parse(details) as { reason?: string }).reason,
  };
}
