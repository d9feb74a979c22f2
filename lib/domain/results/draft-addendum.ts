import { canonicalJson } from '@/lib/core/basics/canonical-json';
import { sha256Hex } from '@/lib/core/basics/hash';
import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { type AddendumContent, historyOf } from '@/lib/core/bundle/addendum';
import type { CountResult } from '@/lib/core/counting/result';
import { asCounted } from '@/lib/core/election/fallback';
import { withReceived } from '@/lib/core/election/leftovers';
import { loadElectionDefinition } from '@/lib/domain/ballots/election-definition';
import { readSealed } from '@/lib/domain/ballots/read-sealed';
import { addendaOf, awaitingAddendum } from '@/lib/domain/rounds/list-addenda';
import { db } from '@/lib/platform/db/client';
import type { Round } from '@/lib/platform/db/models';
import { runInWorker } from '@/lib/platform/jobs/run-in-worker';
import type { RefillAnswer, RefillTask } from './addendum.worker';
import { leftoversOf } from './leftovers';

export interface AddendumDraft extends AddendumContent {
  readonly number: number;
}

/** Stands for a draft in a form, so that nothing is published but what staff saw. */
export const draftKey = ({ number, abandoned }: Omit<AddendumDraft, 'budgets'>): string =>
  sha256Hex(canonicalJson({ number, abandoned }));

/** What the next addendum would say. It follows from the published ballots, and changes nothing. */
export async function draftAddendum(round: Round): Promise<Result<AddendumDraft>> {
  const earlier = await addendaOf(round.id);
  const abandoned = await awaitingAddendum(round.id);
  if (abandoned.length === 0) return refuse('nothing-abandoned');
  const definition = (await loadElectionDefinition(round))!;
  const { transfers } = await leftoversOf(definition);

  const budgets = [];
  for (const frozen of definition.budgets) {
    const { isReopened, ...history } = historyOf(frozen, earlier, abandoned);
    if (!isReopened) continue;
    const stored = await db().budgetResult.findUniqueOrThrow({ where: { budgetId: frozen.rowId } });
    const first = JSON.parse(stored.record) as CountResult;
    const budget = withReceived(asCounted(frozen, first.options), transfers);
    const passedOn = transfers.find(({ from }) => from === budget.id)?.amount;
    const answer = await runInWorker<RefillTask, RefillAnswer>('addendum', async () => ({
      ballots: await readSealed(budget),
      reopened: { budget, first, passedOn, ...history },
    }));
    if ('refusal' in answer) {
      return refuse('count-failed', { budget: budget.name, reason: answer.refusal });
    }
    budgets.push({ id: budget.id, ...answer });
  }
  return ok({ number: earlier.length + 1, abandoned, budgets });
}
