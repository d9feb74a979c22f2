'use server';

import { getTranslations } from 'next-intl/server';
import * as z from 'zod';
import { ok, refuseField } from '@/lib/core/basics/result';
import { addPicture, removePicture } from '@/lib/domain/projects/proposal-pictures';
import { saveEstimate, saveIdea, startDraft } from '@/lib/domain/projects/save-draft';
import { sendProposal } from '@/lib/domain/projects/send-proposal';
import { projectPath, proposalPath, type ProposalStep } from '@/lib/domain/rounds/paths';
import type { Project } from '@/lib/platform/db/models';
import {
  amount,
  degrees,
  optional,
  recordId,
  requiredText,
  slug,
  text,
} from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';

// "Save for later" accepts what "Continue" would ask to have filled in.
const later = z.literal('later');
const next = z.literal('next');

/** Once staff have seen a proposal its author makes single changes, and returns to the summary. */
function after(
  project: Project,
  input: { round: string; intent: string },
  step: ProposalStep,
): { redirect: string } {
  if (input.intent === 'later') return { redirect: '/account?saved=1' };
  return {
    redirect: proposalPath(
      input.round,
      project.publicId,
      project.status === 'draft' ? step : 'check',
    ),
  };
}

const idea = z.object({
  round: slug,
  projectId: optional(recordId),
  name: requiredText(120).transform((name) => name.replace(/\s+/g, ' ')),
  category: optional(requiredText(200)),
});

export const submitIdea = formAction({
  permission: 'project.propose',
  schema: z.discriminatedUnion('intent', [
    idea.extend({ intent: next, description: requiredText(4000) }),
    idea.extend({ intent: later, description: text(4000) }),
  ]),
  run: (actor, input) =>
    input.projectId
      ? saveIdea(actor, input.projectId, input)
      : startDraft(actor, input.round, input),
  done: (project, input) => after(project, input, 'cost'),
});

const budgetId = z.uuid('choose');
const estimate = z.object({
  round: slug,
  projectId: recordId,
  place: text(200),
  latitude: degrees(90),
  longitude: degrees(180),
});

export const submitEstimate = formAction({
  permission: 'project.propose',
  schema: z.discriminatedUnion('intent', [
    estimate.extend({ intent: next, budgetId, proposedCost: amount }),
    estimate.extend({
      intent: later,
      budgetId: optional(budgetId),
      proposedCost: optional(amount),
    }),
  ]),
  run: (actor, input) => saveEstimate(actor, input.projectId, input),
  done: (project, input) => after(project, input, 'pictures'),
});

export const submitPicture = formAction({
  permission: 'project.propose',
  schema: z.object({
    round: slug,
    projectId: recordId,
    publicId: requiredText(200),
    intent: z.enum(['add', 'next']),
    // A file field that was left alone arrives as an empty file, or as text.
    photo: z.file().min(1).optional().catch(undefined),
    altText: text(250),
  }),
  async run(actor, { projectId, intent, photo, altText }) {
    if (!photo) return intent === 'next' && !altText ? ok() : refuseField('photo', 'photo-missing');
    if (!altText) return refuseField('altText', 'required');
    return addPicture(actor, {
      projectId,
      altText,
      bytes: new Uint8Array(await photo.arrayBuffer()),
    });
  },
  async done(_added, { round, publicId, intent }) {
    if (intent === 'next') return { redirect: proposalPath(round, publicId, 'check') };
    return { notice: (await getTranslations('propose.pictures'))('added') };
  },
});

export const deletePicture = formAction({
  permission: 'project.propose',
  schema: z.object({ projectId: recordId, pictureId: recordId }),
  run: removePicture,
});

export const send = formAction({
  permission: 'project.propose',
  schema: z.object({ round: slug, projectId: recordId, reply: text(2000) }),
  run: sendProposal,
  done: ({ publicId }, { round }) => ({ redirect: `${projectPath(round, publicId)}?sent=1` }),
});
