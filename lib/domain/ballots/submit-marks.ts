import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { checkSitting } from '@/lib/core/election/check-sitting';
import { marksFrom } from '@/lib/core/election/marks';
import { findPublicRound } from '@/lib/domain/rounds/find-round';
import { takesBallots } from '@/lib/domain/rounds/phases';
import { identifyVoter } from '@/lib/domain/voters/identify-voter';
import { isBarredAtStation, type Person } from '@/lib/platform/access/actor';
import { voterKeyOf } from './ballot-style';
import { castBallots, type Receipt } from './cast-ballot';
import { loadElectionDefinition } from './election-definition';

interface BallotForm {
  readonly round: string;
  readonly budget: readonly string[];
  /** The budgets of which the page said that an earlier ballot would be replaced. */
  readonly replaces?: readonly string[];
  /** The place in `budget` of the ballot that was on show. */
  readonly step?: number;
  readonly voterKey: string;
  readonly intent: 'change' | 'review' | 'cast';
  readonly nonce?: string;
  readonly [mark: string]: unknown;
}

/** Checks the ballot page's form, and casts all its ballots or none if that is what the voter pressed. */
export async function submitMarks(
  actor: Person,
  form: BallotForm,
): Promise<Result<Receipt[] | undefined>> {
  if (form.intent === 'change') return ok(undefined);
  const round = await findPublicRound(form.round);
  const definition = round && takesBallots(round) && (await loadElectionDefinition(round));
  if (!definition) return refuse('voting-not-open');
  const voter = await identifyVoter(actor, round);
  // A page left open on a shared computer must not vote for whoever signed in since.
  if (!voter || voterKeyOf(voter.id) !== form.voterKey) return refuse('signed-out');

  const ballots = [];
  for (const id of new Set(form.budget)) {
    const budget = definition.budgets.find((other) => other.id === id);
    if (!budget) return refuse('unknown-budget', { budget: id });
    if (isBarredAtStation(actor, id)) return refuse('no-ballot-left');
    ballots.push(budget);
  }
  const { currency, acrossBudgets } = definition.settings;
  const filled = checkSitting(
    { ballots, replaces: form.replaces ?? [], allowance: acrossBudgets?.allowance, currency },
    marksFrom(
      form,
      ballots.flatMap(({ projects }) => projects),
    ),
    form.intent === 'review' ? form.step : undefined,
  );
  if (!filled.ok) return filled;
  if (form.intent === 'review') return ok(undefined);
  return castBallots(
    round.slug,
    { voterId: voter.id, contact: actor.voter?.byDetailsFrom },
    filled.value.map((ballot) => ({ ...ballot, nonce: form.nonce })),
  );
}
