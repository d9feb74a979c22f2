import { db } from '@/lib/platform/db/client';
import type { Round } from '@/lib/platform/db/models';
import { takesBallots, takesProposals } from './phases';

/** What a round is doing as residents see it. A deadline counts even before the phase moves on. */
export type Stage = 'proposing' | 'checking' | 'voting' | 'counting' | 'published';

export type ListedRound = Omit<Round, 'frozenSettings'>;

export function stageOf(round: ListedRound): Stage {
  if (takesProposals(round)) return 'proposing';
  if (takesBallots(round)) return 'voting';
  if (round.phase === 'proposals' || round.phase === 'review') return 'checking';
  return round.phase === 'published' ? 'published' : 'counting';
}

const URGENCY: Record<Stage, number> = {
  voting: 0,
  proposing: 1,
  counting: 2,
  checking: 2,
  published: 3,
};

/** Those that ask something of residents come first, then the newest. */
export async function listPublicRounds(): Promise<ListedRound[]> {
  const rounds = await db().round.findMany({
    where: { phase: { not: 'draft' } },
    omit: { frozenSettings: true },
    orderBy: { createdAt: 'desc' },
  });
  return rounds.sort((a, b) => URGENCY[stageOf(a)] - URGENCY[stageOf(b)]);
}
