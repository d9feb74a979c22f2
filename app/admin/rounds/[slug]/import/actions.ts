'use server';

import * as z from 'zod';
import { discardImport } from '@/lib/domain/imports/discard-import';
import { importProjects } from '@/lib/domain/imports/projects/import-projects';
import { confirmRoll } from '@/lib/domain/imports/roll/confirm-roll';
import { recordId, slug } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';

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
