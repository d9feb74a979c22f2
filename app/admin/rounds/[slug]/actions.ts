'use server';

import { getTranslations } from 'next-intl/server';
import * as z from 'zod';
import { refuseField, type Result } from '@/lib/core/basics/result';
import { citySettings } from '@/lib/domain/city/settings';
import { extendDeadline } from '@/lib/domain/lifecycle/amend-round';
import { closeVoting } from '@/lib/domain/lifecycle/close-voting';
import { openVoting } from '@/lib/domain/lifecycle/open-voting';
import { publishRound } from '@/lib/domain/lifecycle/publish-round';
import { cancelCount, restartCount } from '@/lib/domain/results/queue-count';
import { setAsideUncountable } from '@/lib/domain/results/set-aside';
import { momentOf } from '@/lib/domain/rounds/local-time';
import { closeProposals, openProposals } from '@/lib/domain/rounds/proposal-period';
import type { Actor } from '@/lib/platform/access/actor';
import { recordId, requiredText, text } from '@/lib/platform/input/fields';
import { formAction, type FormAction } from '@/lib/web/actions/form-action';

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
export const cancelCountAction = step(cancelCount);
export const restartCountAction = step(restartCount);
export const setAsideAction = step(setAsideUncountable);
export const publishRoundAction = step(publishRound);

export const closeVotingAction = formAction({
  permission: 'round.manage',
  schema: schema.extend({ reason: text(2000) }),
  run: (actor, { roundId, reason }) => closeVoting(actor, roundId, reason),
});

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
