import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { restoreVoter, strikeVoter } from '@/lib/domain/ballots/strike-ballots';
import { manageCodes } from '@/lib/domain/voters/manage-voters';
import type { Actor } from '@/lib/platform/access/actor';
import { logAction } from '@/lib/platform/log/log-action';
import { tellVoter } from './tell-voter';

interface OneVoter {
  readonly roundId: string;
  readonly voterId: string;
}

/** Keeps a voter's ballots out of the count, and tells them where to read why and to object. */
export function strikeAndTell(
  actor: Actor,
  { roundId, voterId, reason }: OneVoter & { readonly reason: string },
): Promise<Result<{ wasTold: boolean; inBallotBox: boolean }>> {
  return manageCodes(actor, roundId, async (tx, round) => {
    const struck = await strikeVoter(tx, actor, round, voterId, reason);
    if (!struck.ok) return struck;
    const wasTold = await tellVoter(tx, round, voterId, 'voterStruck');
    return ok({ wasTold, inBallotBox: struck.value.inBallotBox });
  });
}

/** Lifts a strike or upholds it against an objection, with an answer that the voter can read. */
export function decideStrike(
  actor: Actor,
  decision: OneVoter & { readonly answer: string; readonly outcome: 'restore' | 'uphold' },
): Promise<Result> {
  const { roundId, voterId, answer, outcome } = decision;
  return manageCodes(actor, roundId, async (tx, round) => {
    const { count } = await tx.strike.updateMany({
      where: {
        voterId,
        voter: { roundId },
        restored: false,
        ...(outcome === 'uphold' && { objection: { not: null } }),
      },
      data: { answer },
    });
    if (count === 0) return refuse('conflict');
    if (outcome === 'uphold') await logAction(tx, actor, 'voter.strike-upheld', roundId);
    else {
      const restored = await restoreVoter(tx, actor, round, voterId);
      if (!restored.ok) return restored;
    }
    await tellVoter(tx, round, voterId, 'objectionAnswered');
    return ok();
  });
}
