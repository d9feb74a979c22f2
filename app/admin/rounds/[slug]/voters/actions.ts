'use server';

import { getTranslations } from 'next-intl/server';
import * as z from 'zod';
import { revokeBatch } from '@/lib/domain/ballots/revoke-batch';
import { addVoter, correctVoter, removeVoter } from '@/lib/domain/voters/edit-roll';
import { eraseRoll } from '@/lib/domain/voters/erase-roll';
import {
  type IssuedBatch,
  issueNamelessCodes,
  issueRollCodes,
  MAX_CODES_PER_BATCH,
  reissueCode,
} from '@/lib/domain/voters/issue-codes';
import { revokeCode } from '@/lib/domain/voters/revoke-codes';
import { VOTER_FIELD_LENGTHS, type VoterField } from '@/lib/domain/voters/voter-fields';
import {
  checkbox,
  optional,
  recordId,
  requiredText,
  slug,
  wholeNumber,
} from '@/lib/platform/input/fields';
import { rememberSeed } from '@/lib/web/actions/batch-seed';
import { formAction } from '@/lib/web/actions/form-action';
import { saved } from '../../../saved';
import { voterSearchAction } from './search-action';

const inRound = z.object({ slug, roundId: recordId });
const inDistrict = inRound.extend({ districtId: optional(recordId) });
const oneVoter = inRound.extend({ voterId: recordId });
const voterDetails = Object.fromEntries(
  Object.entries(VOTER_FIELD_LENGTHS).map(([field, most]) => [field, optional(requiredText(most))]),
) as Record<VoterField, z.ZodType<string | undefined>>;

async function showBatch(
  batch: IssuedBatch,
  input: { slug: string },
): Promise<{ redirect: string }> {
  return { redirect: await rememberSeed(input.slug, batch) };
}

export const findVoterAction = voterSearchAction('voter.find', 'voters', 'voters');

export const addVoterAction = formAction({
  permission: 'voter.manage',
  schema: inDistrict.extend({ ...voterDetails, different: checkbox }),
  run: addVoter,
  done: (voter, input) => ({ redirect: `/admin/rounds/${input.slug}/voters/${voter.id}` }),
});

export const correctVoterAction = formAction({
  permission: 'voter.manage',
  schema: oneVoter.extend(voterDetails),
  run: correctVoter,
  done: saved,
});

export const removeVoterAction = formAction({
  permission: 'voter.manage',
  schema: oneVoter,
  run: removeVoter,
  done: (_, input) => ({ redirect: `/admin/rounds/${input.slug}/voters` }),
});

export const eraseRollAction = formAction({
  permission: 'voter.manage',
  schema: inRound,
  run: (actor, { roundId }) => eraseRoll(actor, roundId),
  done: async () => ({ notice: (await getTranslations('voters.erase'))('done') }),
});

export const issueRollCodesAction = formAction({
  permission: 'voter.manage',
  schema: inDistrict,
  run: issueRollCodes,
  done: showBatch,
});

export const issueNamelessCodesAction = formAction({
  permission: 'voter.manage',
  schema: inDistrict.extend({ count: wholeNumber(1, MAX_CODES_PER_BATCH) }),
  run: issueNamelessCodes,
  done: showBatch,
});

export const reissueCodeAction = formAction({
  permission: 'voter.manage',
  schema: oneVoter,
  run: reissueCode,
  done: showBatch,
});

export const revokeCodeAction = formAction({
  permission: 'voter.manage',
  schema: oneVoter,
  run: revokeCode,
});

export const revokeBatchAction = formAction({
  permission: 'voter.manage',
  schema: inRound.extend({ batchId: recordId, replaced: optional(z.stringbool()) }),
  run: revokeBatch,
});
