'use server';

import { getTranslations } from 'next-intl/server';
import * as z from 'zod';
import { amount, optional, recordId, requiredText, text } from '@/lib/forms/fields';
import { formAction } from '@/lib/forms/form-action';
import { Delivery } from '@/lib/models';
import { approveProject, rejectProject } from '@/lib/projects/review-project';
import { addNote } from '@/lib/review/add-note';
import { assignReviewer } from '@/lib/review/assign-reviewer';
import { mergeProject } from '@/lib/review/merge-project';
import { postProgress } from '@/lib/review/post-progress';
import { requestChanges } from '@/lib/review/request-changes';
import { takeDownPicture } from '@/lib/review/take-down-picture';
import { takeDownText } from '@/lib/review/take-down-text';
import { withdrawFromBallot } from '@/lib/rounds/amend-round';
import type messages from '@/messages/en/review.json';
import { reviewAddress } from '../addresses';

const project = z.object({ projectId: recordId });

const saying = (key: keyof typeof messages.done) => async () => ({
  notice: (await getTranslations('review.done'))(key),
});

export const approveAction = formAction({
  permission: 'project.review',
  schema: project.extend({ cost: amount }),
  run: approveProject,
  done: saying('approved'),
});

export const rejectAction = formAction({
  permission: 'project.review',
  schema: project.extend({ reason: requiredText(2000) }),
  run: rejectProject,
  done: saying('rejected'),
});

export const requestChangesAction = formAction({
  permission: 'project.review',
  schema: project.extend({ request: requiredText(2000) }),
  run: requestChanges,
  done: saying('requested'),
});

export const assignAction = formAction({
  permission: 'project.review',
  schema: project.extend({ reviewerId: optional(recordId) }),
  run: assignReviewer,
  done: saying('assigned'),
});

export const addNoteAction = formAction({
  permission: 'project.review',
  schema: project.extend({ text: text(5000), costEstimate: optional(amount) }),
  run: addNote,
  done: saying('noted'),
});

export const mergeAction = formAction({
  permission: 'project.review',
  schema: project.extend({ intoId: z.uuid('choose'), round: requiredText(100) }),
  run: mergeProject,
  done: ({ publicId }, { round }) => ({ redirect: reviewAddress(round, publicId) }),
});

export const takeDownPictureAction = formAction({
  permission: 'project.review',
  schema: project.extend({ pictureId: recordId }),
  run: takeDownPicture,
});

export const takeDownTextAction = formAction({
  permission: 'project.review',
  schema: project.extend({ reason: requiredText(2000) }),
  run: takeDownText,
  done: saying('erased'),
});

export const withdrawAction = formAction({
  permission: 'round.manage',
  schema: project.extend({ reason: requiredText(2000) }),
  run: withdrawFromBallot,
});

export const postProgressAction = formAction({
  permission: 'project.review',
  schema: project.extend({ delivery: z.enum(Delivery), text: requiredText(5000) }),
  run: postProgress,
  done: saying('posted'),
});
