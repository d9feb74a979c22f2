import type { Person } from '@/lib/auth/actor';
import { ok, refuse, type Result } from '@/lib/result';
import { findPublicRound } from '@/lib/rounds/find-round';
import { takesBallots } from '@/lib/rounds/phases';
import { identifyVoter } from '@/lib/voters/identify-voter';
import { loadBallotBox } from './ballot-box';
import { voterKeyOf } from './ballot-paper';
import { castBallot, type Receipt } from './cast-ballot';
import { checkMarks, marksFrom } from './marks';

interface BallotForm {
  readonly round: string;
  readonly budget: string;
  readonly voterKey: string;
  readonly intent: 'change' | 'review' | 'cast';
  readonly nonce?: string;
  readonly [mark: string]: unknown;
}

/** Checks the ballot page's form, and casts it if that is what the voter pressed. */
export async function submitMarks(
  actor: Person,
  form: BallotForm,
): Promise<Result<Receipt | undefined>> {
  if (form.intent === 'change') return ok(undefined);
  const round = await findPublicRound(form.round);
  const box = round && takesBallots(round) && (await loadBallotBox(round));
  if (!box) return refuse('voting-not-open');
  const voter = await identifyVoter(actor, round);
  // A page left open on a shared computer must not vote for whoever signed in since.
  if (!voter || voterKeyOf(voter.id) !== form.voterKey) return refuse('signed-out');

  const budget = box.budgets.find(({ id }) => id === form.budget);
  if (!budget) return refuse('unknown-budget', { budget: form.budget });
  const choices = checkMarks(budget, marksFrom(form, budget.projects), round.currency);
  if (!choices.ok) return choices;
  if (form.intent === 'review') return ok(undefined);
  return castBallot(
    round.slug,
    { voterId: voter.id },
    { budget: budget.id, choices: choices.value, nonce: form.nonce },
  );
}
