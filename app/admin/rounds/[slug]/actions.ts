'use server';

import { z } from 'zod';
import type { Actor } from '@/lib/auth/actor';
import { recordId } from '@/lib/forms/fields';
import { formAction, type FormAction } from '@/lib/forms/form-action';
import type { Result } from '@/lib/result';
import { cancelCount, restartCount } from '@/lib/results/queue-count';
import { closeVoting } from '@/lib/rounds/close-voting';
import { openVoting } from '@/lib/rounds/open-voting';
import { closeProposals, openProposals } from '@/lib/rounds/proposal-period';
import { publishRound } from '@/lib/rounds/publish-round';

const schema = z.object({ roundId: recordId });

function step(take: (actor: Actor, roundId: string) => Promise<Result<unknown>>): FormAction {
  return formAction({
    permission: 'round.manage',
    schema,
    run: (actor, { roundId }) => take(actor, roundId),
  });
}

export const openProposalsAction = step(openProposals);
export const closeProposalsAction = step(closeProposals);
export const closeVotingAction = step(closeVoting);
export const cancelCountAction = step(cancelCount);
export const restartCountAction = step(restartCount);
export const publishRoundAction = step(publishRound);

export const openVotingAction = formAction({
  permission: 'round.manage',
  schema,
  run: (actor, { roundId }) => openVoting(actor, roundId),
  done: ({ slug }) => ({ redirect: `/admin/rounds/${slug}` }),
});
