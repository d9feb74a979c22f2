'use server';

import { getTranslations } from 'next-intl/server';
import * as z from 'zod';
import { reclaimVoter, undoReclaim } from '@/lib/domain/identity/put-right';
import { decideStrike, strikeAndTell } from '@/lib/domain/identity/strike-voter';
import { optional, recordId, requiredText } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';

const oneVoter = z.object({ roundId: recordId, voterId: recordId });

export const strikeAction = formAction({
  permission: 'voter.manage',
  schema: oneVoter.extend({ reason: requiredText(1000) }),
  run: strikeAndTell,
  async done({ wasTold, inBallotBox }) {
    const t = await getTranslations('voters.strike');
    return {
      notice: [t(wasTold ? 'told' : 'notTold'), inBallotBox ? t('inBallotBox') : ''].join(' '),
    };
  },
});

export const decideStrikeAction = formAction({
  permission: 'voter.manage',
  schema: oneVoter.extend({ answer: requiredText(1000), outcome: z.enum(['restore', 'uphold']) }),
  run: decideStrike,
});

export const reclaimAction = formAction({
  permission: 'paper.enter',
  schema: oneVoter.extend({ contact: optional(requiredText(254)) }),
  run: reclaimVoter,
  done: async (count) => ({ notice: (await getTranslations('voters.reclaim'))('done', { count }) }),
});

export const undoReclaimAction = formAction({
  permission: 'paper.enter',
  schema: oneVoter,
  run: undoReclaim,
});
