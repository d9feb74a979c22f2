'use server';

import { getTranslations } from 'next-intl/server';
import * as z from 'zod';
import type { Actor } from '@/lib/auth/actor';
import { citySettings } from '@/lib/city/settings';
import { recordId, requiredText, text } from '@/lib/forms/fields';
import { formAction, type FormAction } from '@/lib/forms/form-action';
import { refuseField, type Result } from '@/lib/result';
import { cancelCount, restartCount } from '@/lib/results/queue-count';
import { extendDeadline } from '@/lib/rounds/amend-round';
import { closeVoting } from '@/lib/rounds/close-voting';
import { momentOf } from '@/lib/rounds/local-time';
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

export const extendDeadlineAction = formAction({
  permission: 'round.manage',
  schema: schema.extend({
    votingClosesAt: text(20),
    votingClosesAtTime: text(20),
    reason: requiredText(2000),
  }),
  async run(actor, { roundId, reason, votingClosesAt: date, votingClosesAtTime: time }) {
    const votingClosesAt = momentOf({ date, time }, (await citySettings()).timeZone, 'later');
    if (typeof votingClosesAt === 'string') return refuseField('votingClosesAt', votingClosesAt);
    return extendDeadline(actor, { roundId, votingClosesAt, reason });
  },
  done: async () => ({ notice: (await getTranslations('admin.dates.extend'))('done') }),
});
