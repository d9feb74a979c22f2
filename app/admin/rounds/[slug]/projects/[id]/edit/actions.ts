'use server';

import * as z from 'zod';
import { recordId, requiredText } from '@/lib/forms/fields';
import { formAction } from '@/lib/forms/form-action';
import { addStaffPicture } from '@/lib/review/add-picture';
import { editProject } from '@/lib/review/edit-project';
import { projectDetails } from '@/lib/review/project-details';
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
