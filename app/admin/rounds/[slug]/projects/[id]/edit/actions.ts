'use server';

import * as z from 'zod';
import { addStaffPicture } from '@/lib/domain/review/add-picture';
import { editProject } from '@/lib/domain/review/edit-project';
import { projectDetails } from '@/lib/domain/review/project-details';
import { recordId, requiredText } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';
import { saved } from '../../../../../saved';
import { reviewAddress } from '../../addresses';

export const editProjectAction = formAction({
  permission: 'project.review',
  schema: projectDetails.extend({ projectId: recordId, round: requiredText(100) }),
  run: editProject,
  done: ({ publicId }, { round }) => ({ redirect: reviewAddress(round, publicId) }),
});

export const addPictureAction = formAction({
  permission: 'project.review',
  schema: z.object({
    projectId: recordId,
    photo: z.file('photo-missing').min(1, 'photo-missing'),
    altText: requiredText(250),
  }),
  run: async (actor, { photo, ...upload }) =>
    addStaffPicture(actor, { ...upload, bytes: new Uint8Array(await photo.arrayBuffer()) }),
  done: saved,
});
