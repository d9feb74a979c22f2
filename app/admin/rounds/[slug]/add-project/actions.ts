'use server';

import { getTranslations } from 'next-intl/server';
import { addProject } from '@/lib/domain/review/add-project';
import { projectDetails } from '@/lib/domain/review/project-details';
import { amount, checkbox, recordId } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';

export const addProjectAction = formAction({
  permission: 'project.review',
  schema: projectDetails.extend({ roundId: recordId, cost: amount, approved: checkbox }),
  run: addProject,
  done: async ({ name, publicId }) => ({
    notice: (await getTranslations('review.form'))('added', { name, publicId }),
  }),
});
