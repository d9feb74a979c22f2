'use server';

import * as z from 'zod';
import { recordId, slug } from '@/lib/forms/fields';
import { formAction } from '@/lib/forms/form-action';
import { discardImport } from '@/lib/imports/discard-import';
import { importProjects } from '@/lib/imports/projects/import-projects';
import { confirmRoll } from '@/lib/imports/roll/confirm-roll';

export const importProjectsAction = formAction({
  permission: 'round.manage',
  schema: z.object({ importId: recordId, status: z.enum(['approved', 'submitted']) }),
  run: (actor, { importId, status }) => importProjects(actor, importId, status),
});

export const confirmRollAction = formAction({
  permission: 'voter.manage',
  schema: z.object({ importId: recordId }),
  run: (actor, { importId }) => confirmRoll(actor, importId),
});

export const discardImportAction = formAction({
  permission: 'paper.enter',
  schema: z.object({ importId: recordId, slug }),
  run: (actor, { importId }) => discardImport(actor, importId),
  done: ({ kind }, input) => ({
    redirect: `/admin/rounds/${input.slug}/${kind === 'paper' ? 'paper' : 'import'}`,
  }),
});
