'use server';

import * as z from 'zod';
import { checkbox, recordId } from '@/lib/forms/fields';
import { formAction } from '@/lib/forms/form-action';
import { endorseProject } from '@/lib/projects/endorse-project';
import { withdrawProposal } from '@/lib/projects/withdraw-proposal';

export const endorse = formAction({
  permission: 'project.endorse',
  schema: z.object({ projectId: recordId, endorsed: checkbox }),
  run: endorseProject,
});

export const withdraw = formAction({
  permission: 'project.propose',
  schema: z.object({ projectId: recordId }),
  run: (actor, { projectId }) => withdrawProposal(actor, projectId),
  done: (outcome) => (outcome === 'deleted' ? { redirect: '/account' } : {}),
});
