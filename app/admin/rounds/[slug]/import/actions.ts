'use server';

import * as z from 'zod';
import { FILE_LIMITS } from '@/lib/core/formats/limits';
import { changeReading } from '@/lib/domain/imports/change-reading';
import { discardImport } from '@/lib/domain/imports/discard-import';
import { importProjects } from '@/lib/domain/imports/projects/import-projects';
import { confirmRoll } from '@/lib/domain/imports/roll/confirm-roll';
import { settleNearMatches } from '@/lib/domain/imports/roll/settle-near-matches';
import { optional, recordId, slug, wholeNumber } from '@/lib/platform/input/fields';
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

export const settleNearMatchesAction = formAction({
  permission: 'voter.manage',
  schema: z
    .object({ importId: recordId, rest: optional(z.enum(['same', 'different'])) })
    .catchall(z.string()),
  run(actor, { importId, rest, ...fields }) {
    const rows = Object.entries(fields).map(([name, who]) => [name.replace('row-', ''), who]);
    return settleNearMatches(actor, importId, { rows: Object.fromEntries(rows), rest });
  },
});

export const changeReadingAction = formAction({
  permission: 'paper.enter',
  schema: z.looseObject({
    importId: recordId,
    slug,
    headerRow: wholeNumber(0, 1000),
    hiddenRows: optional(z.enum(['include', 'skip'])),
  }),
  run(actor, { importId, headerRow, hiddenRows, ...fields }) {
    const columns: string[] = [];
    while (`column.${columns.length}` in fields && columns.length < FILE_LIMITS.columns) {
      columns.push(String(fields[`column.${columns.length}`]).replace(/\W/g, '').slice(0, 40));
    }
    const assigned = columns.some(Boolean) ? columns : undefined;
    return changeReading(actor, importId, { headerRow, hiddenRows, columns: assigned });
  },
  done: ({ id, kind }, input) => ({
    redirect: `/admin/rounds/${input.slug}/${kind === 'paper' ? 'paper/batch' : 'import'}/${id}`,
  }),
});

export const discardImportAction = formAction({
  permission: 'paper.enter',
  schema: z.object({ importId: recordId, slug }),
  run: (actor, { importId }) => discardImport(actor, importId),
  done: ({ kind }, input) => ({
    redirect: `/admin/rounds/${input.slug}/${kind === 'paper' ? 'paper' : 'import'}`,
  }),
});
