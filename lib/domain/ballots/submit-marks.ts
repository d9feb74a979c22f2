import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { checkMarks, marksFrom } from '@/lib/core/election/marks';
import { findPublicRound } from '@/lib/domain/rounds/find-round';
import { takesBallots } from '@/lib/domain/rounds/phases';
import { identifyVoter } from '@/lib/domain/voters/identify-voter';
import type { Person } from '@/lib/platform/access/actor';
import { voterKeyOf } from './ballot-style';
import { castBallot, type Receipt } from './cast-ballot';
import { loadElectionDefinition } from './election-definition';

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
  const definition = round && takesBallots(round) && (await loadElectionDefinition(round));
  if (!definition) return refuse('voting-not-open');
  const voter = await identifyVoter(actor, round);
  // A page left open on a shared computer must not vote for whoever signed in since.
  if (!voter || voterKeyOf(voter.id) !== form.voterKey) return refuse('signed-out');

  const budget = definition.budgets.find(({ id }) => id === form.budget);
  if (!budget) return refuse('unknown-budget', { budget: form.budget });
  const choices = checkMarks(budget, marksFrom(form, budget.projects), round.currency);
  if (!choices.ok) return choices;
  if (form.intent === 'review') return ok(undefined);
  return castBallot(
    round.slug,
    { voterId: voter.id, contact: actor.voter?.byDetailsFrom },
    { budget: budget.id, choices: choices.value, nonce: form.nonce },
  );
}
