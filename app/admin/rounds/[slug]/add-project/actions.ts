'use server';

import { getTranslations } from 'next-intl/server';
import { amount, checkbox, recordId } from '@/lib/forms/fields';
import { formAction } from '@/lib/forms/form-action';
import { addProject } from '@/lib/review/add-project';
import { projectDetails } from '@/lib/review/project-details';

export const addProjectAction = formAction({
  permission: 'project.review',
  schema: projectDetails.extend({ roundId: recordId, cost: amount, approved: checkbox }),
  run: addProject,
  done: async ({ name, publicId }) => ({
    notice: (await getTranslations('review.form'))('added', { name, publicId }),
  }),
});
