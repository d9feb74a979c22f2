'use server';

import { getTranslations } from 'next-intl/server';
import * as z from 'zod';
import { withdrawFromBallot } from '@/lib/domain/lifecycle/amend-round';
import { approveProject, rejectProject } from '@/lib/domain/projects/review-project';
import { abandonProject } from '@/lib/domain/review/abandon-project';
import { addNote } from '@/lib/domain/review/add-note';
import { assignReviewer } from '@/lib/domain/review/assign-reviewer';
import { mergeProject } from '@/lib/domain/review/merge-project';
import { postProgress, STAGES } from '@/lib/domain/review/post-progress';
import { requestChanges } from '@/lib/domain/review/request-changes';
import { takeDownPicture } from '@/lib/domain/review/take-down-picture';
import { takeDownText } from '@/lib/domain/review/take-down-text';
import { amount, optional, recordId, requiredText, text } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';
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
  schema: project.extend({ delivery: z.enum(STAGES), text: requiredText(5000) }),
  run: postProgress,
  done: saying('posted'),
});

export const abandonAction = formAction({
  permission: 'round.manage',
  schema: project.extend({ reason: requiredText(2000) }),
  run: abandonProject,
});
