'use server';

import * as z from 'zod';
import { endorseProject } from '@/lib/domain/projects/endorse-project';
import { withdrawProposal } from '@/lib/domain/projects/withdraw-proposal';
import { checkbox, recordId } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';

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
