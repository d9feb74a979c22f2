import { createHmac, randomBytes } from 'node:crypto';
import { ok, refuse, type Refused, type Result } from '@/lib/core/basics/result';
import type { Choice } from '@/lib/core/counting/election';
import { checkBallot } from '@/lib/core/election/check-ballot';
import { toStoredBallot } from '@/lib/core/election/stored-ballot';
import { trackerOf } from '@/lib/core/election/tracker';
import { findPublicRound } from '@/lib/domain/rounds/find-round';
import { takesBallots } from '@/lib/domain/rounds/phases';
import { findVoterByCode } from '@/lib/domain/voters/redeem-voting-code';
import { hashVotingCode } from '@/lib/domain/voters/voting-code';
import { pool } from '@/lib/platform/db/client';
import { BALLOT_OUTCOMES } from '@/lib/platform/env/events';
import {
  ballotKey,
  loadElectionDefinition,
  type ElectionDefinition,
  type ElectionBudget,
} from './election-definition';
import { isExceededLimit, refuseExceeded, type ExceededLimit } from './exceeded-limit';

interface BallotInput {
  /** Can be left out when the round has one. */
  readonly budget?: string;
  readonly choices: readonly Choice[];
  readonly nonce?: string;
}

/**
 * A voting code as typed, or a voter whom the caller has identified. With a `contact`, the
 * confirmed address or number, it can add to or replace only ballots cast with the same one.
 */
type Credential =
  { readonly code: string } | { readonly voterId: string; readonly contact?: string };

export interface Receipt {
  readonly tracker: string;
  readonly budget: string;
  /** As stored and hashed. */
  readonly choices: readonly Choice[];
  readonly nonce: string;
}

type OpenElection = ElectionDefinition & { readonly key: Buffer };

type Verdict =
  | 'cast'
  | 'stale'
  | 'tracker-taken'
  | 'unknown-code'
  | 'voting-not-open'
  | 'wrong-server-secret'
  | 'not-your-district'
  | 'voter-struck'
  | 'outside-age-range'
  | 'other-contact'
  | 'paper-ballot-final'
  | ExceededLimit;

// Lets a cast be one round trip. The database says when an entry is out of date.
const openElections = new Map<string, OpenElection>();

export async function castBallot(
  slug: string,
  credential: Credential,
  input: BallotInput,
): Promise<Result<Receipt>> {
  const receipts = await castBallots(slug, credential, [input]);
  return receipts.ok ? ok(receipts.value[0]) : receipts;
}

/**
 * Stores a voter's ballots for one or more budgets in place of their earlier ones, all or none,
 * and answers only once they are committed.
 */
export async function castBallots(
  slug: string,
  credential: Credential,
  inputs: readonly BallotInput[],
): Promise<Result<Receipt[]>> {
  let outcome = 'unavailable';
  try {
    const receipts = await castIntoRound(slug, credential, inputs);
    outcome = receipts.ok ? 'cast' : receipts.error.code;
    return receipts;
  } finally {
    inputs.forEach(() => BALLOT_OUTCOMES.publish(outcome));
  }
}

async function castIntoRound(
  slug: string,
  credential: Credential,
  inputs: readonly BallotInput[],
): Promise<Result<Receipt[]>> {
  const remembered = openElections.get(slug);
  const quick = remembered && (await castInto(remembered, credential, inputs));
  if (quick?.ok) return quick;

  const definition = await loadOpenElection(slug, credential);
  return definition.ok ? castInto(definition.value, credential, inputs) : definition;
}

/** Reads the round afresh, and refuses the voter or the moment before the ballot is looked at. */
async function loadOpenElection(
  slug: string,
  credential: Credential,
): Promise<Result<OpenElection>> {
  const round = await findPublicRound(slug);
  if (!round) return refuse('not-found');
  if (!takesBallots(round)) openElections.delete(slug);
  if ('code' in credential && !(await findVoterByCode(round, credential.code))) {
    return refuse('unknown-code');
  }
  const [definition, key] = await Promise.all([loadElectionDefinition(round), ballotKey(round.id)]);
  if (!definition || !key || !takesBallots(round)) return refuse('voting-not-open');
  const open = { ...definition, key };
  openElections.set(slug, open);
  return ok(open);
}

function chooseBudget(
  { budgets }: ElectionDefinition,
  id: string | undefined,
): Result<ElectionBudget> {
  if (id === undefined) return budgets.length === 1 ? ok(budgets[0]) : refuse('budget-needed');
  const budget = budgets.find((candidate) => candidate.id === id);
  return budget ? ok(budget) : refuse('unknown-budget', { budget: id });
}

interface CheckedBallot {
  readonly budget: ElectionBudget;
  readonly choices: readonly Choice[];
  readonly nonce: string;
}

function checkBallots(
  definition: ElectionDefinition,
  inputs: readonly BallotInput[],
): Result<CheckedBallot[]> {
  if (inputs.length === 0) return refuse('budget-needed');
  const ballots: CheckedBallot[] = [];
  for (const input of inputs) {
    const chosen = chooseBudget(definition, input.budget);
    if (!chosen.ok) return chosen;
    const budget = chosen.value;
    if (ballots.some((earlier) => earlier.budget === budget)) {
      return refuse('repeated-budget', { budget: budget.id });
    }
    const choices = checkBallot(budget, input.choices, definition.settings.currency);
    if (!choices.ok) return choices;
    const nonce = input.nonce ?? randomBytes(16).toString('hex');
    ballots.push({ budget, choices: choices.value, nonce });
  }
  return ok(ballots);
}

async function castInto(
  definition: OpenElection,
  credential: Credential,
  inputs: readonly BallotInput[],
): Promise<Result<Receipt[]>> {
  const checked = checkBallots(definition, inputs);
  if (!checked.ok) return checked;
  const voter =
    'code' in credential
      ? { voterId: null, codeHash: hashVotingCode(credential.code), contact: null }
      : { voterId: credential.voterId, codeHash: null, contact: credential.contact ?? null };

  const store = async (ballots: CheckedBallot[]): Promise<[Verdict, Receipt[]]> => {
    const stored = ballots.map(({ budget, choices, nonce }) => {
      const ballot = toStoredBallot(budget.ballotType, choices);
      const tracker = trackerOf(definition.fingerprint, budget.id, ballot, nonce);
      return { budgetId: budget.rowId, tracker, ...ballot };
    });
    const { rows } = await pool().query<{ verdict: Verdict }>(
      'SELECT cast_ballots($1, $2, $3, $4, $5, $6, $7, false, $8) AS verdict',
      [
        ...[definition.roundId, definition.fingerprint, definition.amendments, definition.key],
        ...[voter.voterId, voter.codeHash, voter.contact, JSON.stringify(stored)],
      ],
    );
    const receipts = ballots.map(({ budget, choices, nonce }, at) => ({
      tracker: stored[at].tracker,
      budget: budget.id,
      choices,
      nonce,
    }));
    return [rows[0].verdict, receipts];
  };

  let [verdict, receipts] = await store(checked.value);
  if (verdict === 'tracker-taken') {
    // Another voter sent the same choices and nonce. Both count, each under its own tracker.
    const ownNonce = (nonce: string): string =>
      createHmac('sha256', definition.key)
        .update(voter.codeHash ?? voter.voterId)
        .update(nonce)
        .digest('hex')
        .slice(0, 32);
    [verdict, receipts] = await store(
      checked.value.map((ballot) => ({ ...ballot, nonce: ownNonce(ballot.nonce) })),
    );
  }
  if (isExceededLimit(verdict)) return refuseExceeded(definition, verdict);
  return verdict === 'cast' ? ok(receipts) : refusalOf(verdict, credential);
}

function refusalOf(verdict: Exclude<Verdict, 'cast'>, credential: Credential): Refused {
  if (verdict === 'stale' || verdict === 'tracker-taken') return refuse('conflict');
  return refuse(verdict === 'unknown-code' && 'voterId' in credential ? 'not-a-voter' : verdict);
}
