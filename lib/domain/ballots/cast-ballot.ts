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

interface BallotInput {
  /** Can be left out when the round has one. */
  readonly budget?: string;
  readonly choices: readonly Choice[];
  readonly nonce?: string;
}

/** A voting code as typed, or a voter whom the caller has identified. */
type Credential =
  { readonly code: string } | { readonly voterId: string; readonly onPaper?: boolean };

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
  | 'paper-ballot-final';

// Lets a cast be one round trip. The database says when an entry is out of date.
const openElections = new Map<string, OpenElection>();

/** Stores a ballot in place of the voter's earlier one, and answers only once it is committed. */
export async function castBallot(
  slug: string,
  credential: Credential,
  input: BallotInput,
): Promise<Result<Receipt>> {
  let outcome = 'unavailable';
  try {
    const receipt = await castIntoRound(slug, credential, input);
    outcome = receipt.ok ? 'cast' : receipt.error.code;
    return receipt;
  } finally {
    BALLOT_OUTCOMES.publish(outcome);
  }
}

async function castIntoRound(
  slug: string,
  credential: Credential,
  input: BallotInput,
): Promise<Result<Receipt>> {
  const remembered = openElections.get(slug);
  const quick = remembered && (await castInto(remembered, credential, input));
  if (quick?.ok) return quick;

  const definition = await loadOpenElection(slug, credential);
  return definition.ok ? castInto(definition.value, credential, input) : definition;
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

async function castInto(
  definition: OpenElection,
  credential: Credential,
  input: BallotInput,
): Promise<Result<Receipt>> {
  const chosen = chooseBudget(definition, input.budget);
  if (!chosen.ok) return chosen;
  const budget = chosen.value;
  const choices = checkBallot(budget, input.choices, definition.settings.currency);
  if (!choices.ok) return choices;

  const ballot = toStoredBallot(budget.ballotType, choices.value);
  const voter =
    'code' in credential
      ? { voterId: null, codeHash: hashVotingCode(credential.code), onPaper: false }
      : { voterId: credential.voterId, codeHash: null, onPaper: credential.onPaper ?? false };

  const store = async (nonce: string): Promise<Receipt & { verdict: Verdict }> => {
    const tracker = trackerOf(definition.fingerprint, budget.id, ballot, nonce);
    const { rows } = await pool().query<{ verdict: Verdict }>(
      'SELECT cast_ballot($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11) AS verdict',
      [
        ...[
          definition.roundId,
          definition.fingerprint,
          definition.amendments,
          definition.key,
          budget.rowId,
        ],
        ...[voter.voterId, voter.codeHash, tracker, ballot.vote, ballot.points, voter.onPaper],
      ],
    );
    return { verdict: rows[0].verdict, tracker, budget: budget.id, choices: choices.value, nonce };
  };

  let stored = await store(input.nonce ?? randomBytes(16).toString('hex'));
  if (stored.verdict === 'tracker-taken') {
    // Another voter sent the same choices and nonce. Both count, each under its own tracker.
    const own = createHmac('sha256', definition.key).update(voter.codeHash ?? voter.voterId);
    stored = await store(own.update(stored.nonce).digest('hex').slice(0, 32));
  }
  const { verdict, ...receipt } = stored;
  return verdict === 'cast' ? ok(receipt) : refusalOf(verdict, credential);
}

function refusalOf(verdict: Exclude<Verdict, 'cast'>, credential: Credential): Refused {
  if (verdict === 'stale' || verdict === 'tracker-taken') return refuse('conflict');
  return refuse(verdict === 'unknown-code' && 'voterId' in credential ? 'not-a-voter' : verdict);
}
