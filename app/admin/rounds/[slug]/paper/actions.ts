'use server';

import * as z from 'zod';
import { refuse } from '@/lib/core/basics/result';
import { confirmBatch } from '@/lib/domain/paper/confirm-batch';
import { enterPaperBallots } from '@/lib/domain/paper/enter-paper-ballots';
import { VOID_REASONS, voidBatch, voidPaperBallots } from '@/lib/domain/paper/void-paper';
import { findRound } from '@/lib/domain/rounds/find-round';
import { recordId, slug } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';
import { voterSearchAction } from '../voters/search-action';

export const findPaperVoterAction = voterSearchAction('paper.enter', 'paper', 'paper/voter');

export const enterPaperAction = formAction({
  permission: 'paper.enter',
  schema: z.object({ slug, voterId: recordId }).catchall(z.string().max(20_000)),
  async run(actor, { slug, voterId, ...fields }) {
    const round = await findRound(slug);
    const typed = Object.entries(fields).map(([name, text]) => [name.replace(/^vote\./, ''), text]);
    if (!round) return refuse('not-found');
    return enterPaperBallots(actor, round, voterId, Object.fromEntries(typed));
  },
  done: (count, input) => ({ redirect: `/admin/rounds/${input.slug}/paper?recorded=${count}` }),
});

export const confirmBatchAction = formAction({
  permission: 'paper.enter',
  schema: z.object({ slug, importId: recordId }),
  async run(actor, input) {
    const round = await findRound(input.slug);
    return round ? confirmBatch(actor, round, input.importId) : refuse('not-found');
  },
});

const voiding = z.object({ slug, roundId: recordId, id: recordId, reason: z.enum(VOID_REASONS) });

const toPaperPage = (count: number, input: { slug: string }): { redirect: string } => ({
  redirect: `/admin/rounds/${input.slug}/paper?voided=${count}`,
});

export const voidPaperAction = formAction({
  permission: 'paper.enter',
  schema: voiding,
  run: (actor, input) => voidPaperBallots(actor, { ...input, voterId: input.id }),
  done: toPaperPage,
});

export const voidBatchAction = formAction({
  permission: 'round.manage',
  schema: voiding,
  run: (actor, input) => voidBatch(actor, { ...input, importId: input.id }),
  done: toPaperPage,
});
