'use server';

import { redirect } from 'next/navigation';
import * as z from 'zod';
import { draftIdOf } from '@/components/ballot/draft-storage';
import { ok, refuse } from '@/lib/core/basics/result';
import { MAX_SITTING } from '@/lib/domain/ballots/plan-sitting';
import { submitMarks } from '@/lib/domain/ballots/submit-marks';
import { findPublicRound } from '@/lib/domain/rounds/find-round';
import { votePath } from '@/lib/domain/rounds/paths';
import { chooseDistrict } from '@/lib/domain/voters/choose-district';
import { list, optional, requiredText, slug, wholeNumber } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';
import { providerSignOutPath } from '@/lib/web/session/city-sign-in';
import type { FormState } from '@/lib/web/actions/state';
import { endSession, startSession } from '@/lib/web/session/session';
import { forgetReceipts, keepReceipts } from './kept-receipts';
import { forgetUnsentBallot } from './unsent-ballot';

export const enterVotingCode = formAction({
  permission: 'public',
  schema: z.object({ round: slug, code: requiredText(100) }),
  run: (_actor, input) => startSession('voting-code', input),
  // The page being left may have the code in its address, so Back must not lead to it.
  done: (_session, { round }) => redirect(votePath(round), 'replace'),
});

export const pickDistrict = formAction({
  permission: 'ballot.cast',
  schema: z.object({ round: slug, districtId: z.uuid('choose') }),
  async run(actor, input) {
    const round = await findPublicRound(input.round);
    return round ? chooseDistrict(actor, round, input.districtId) : refuse('not-found');
  },
  done: (_chosen, { round }) => ({ redirect: votePath(round) }),
});

export const submitBallot = formAction({
  permission: 'ballot.cast',
  schema: z
    .object({
      round: slug,
      budget: list(requiredText(200)).refine((ids) => ids.length <= MAX_SITTING, 'invalid'),
      replaces: list(requiredText(200)),
      step: optional(wholeNumber(0, MAX_SITTING)),
      voterKey: requiredText(100),
      intent: z.enum(['change', 'review', 'cast']).default('change'),
      nonce: optional(requiredText(64)),
    })
    .catchall(z.string()),
  run: submitMarks,
  async done(receipts, form) {
    await forgetUnsentBallot();
    // Without JavaScript, the marks travel from one step to the next this way.
    if (!receipts) return { values: { ...form, step: String(form.step) } as FormState['values'] };
    const round = await findPublicRound(form.round);
    await keepReceipts(
      receipts.map(({ budget, tracker, nonce }) => ({
        voterKey: form.voterKey,
        budget,
        tracker,
        draftId: draftIdOf(form.nonce ?? ''),
        nonce: round?.separateTrackers === false ? nonce : undefined,
        castAt: new Date().toISOString(),
      })),
    );
    return { redirect: votePath(form.round, receipts[0].budget, '/receipt') };
  },
});

/** Signs out and forgets the receipts. Given a round, it opens the next voter's first page. */
export const finishVisit = formAction({
  permission: 'public',
  schema: z.object({ round: optional(slug) }),
  async run() {
    const atProvider = await providerSignOutPath();
    await endSession();
    await forgetReceipts();
    await forgetUnsentBallot();
    return ok(atProvider);
  },
  done: (atProvider, { round }) => ({
    redirect: atProvider ?? (round ? `${votePath(round)}?ready=1` : '/'),
  }),
});
