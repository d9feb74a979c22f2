import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { ok, refuse, type FieldProblem, type Result } from '@/lib/core/basics/result';
import { foldText } from '@/lib/core/basics/text';
import {
  type Identification,
  identificationOf,
  REGISTER_NUMBERS,
  type RegisterDetail,
} from '@/lib/core/election/identification';
import { parseBirthDate } from '@/lib/core/formats/birth-date';
import type { VoterClaim } from '@/lib/domain/accounts/voter-subject';
import { takesBallots } from '@/lib/domain/rounds/phases';
import { UNCONFIRMED } from '@/lib/domain/voters/contact-channel';
import { hashNumber, isPossibleNumber } from '@/lib/domain/voters/identifying-number';
import type { Person } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import type { Round, Voter } from '@/lib/platform/db/models';
import { transaction } from '@/lib/platform/db/transaction';
import { admitVoter, refusalByAge } from './admit-voter';
import { confirmedContact } from './contact';
import { mayTry } from './limit-tries';

/** Far longer than the look-up, which then cannot be told from one that finds nobody. */
const REFUSAL_MS = 300;

type Details = { readonly [Detail in RegisterDetail]?: string };
export type TypedDetails = Details & { readonly asGuardian?: boolean };

/** What is wrong with the details as typed. It needs no roll, so it may name the field. */
function checkAsTyped(
  { details, numberFormat }: NonNullable<Identification['register']>,
  typed: Details,
): Result {
  const fields: Record<string, FieldProblem> = {};
  for (const detail of details) {
    const text = typed[detail];
    const format = detail === 'nationalNumber' ? numberFormat : undefined;
    if (!text) fields[detail] = { code: 'required' };
    else if (detail === 'birthDate' && !parseBirthDate(text))
      fields[detail] = { code: 'birth-date' };
    else if (detail.endsWith('Number') && !isPossibleNumber(text, format)) {
      fields[detail] = { code: 'number-impossible' };
    }
  }
  return Object.keys(fields).length > 0
    ? { ok: false, error: { code: 'invalid-input', fields } }
    : ok();
}

const compact = (text: string): string => foldText(text).replace(/[^\p{L}\p{N}]/gu, '');
const UMLAUTS: Readonly<Record<string, string>> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' };

/** "Müller" is also typed as "Muller" and as "Mueller". */
const spellings = (text: string): string[] => [
  compact(text),
  compact(
    text
      .normalize('NFC')
      .toLowerCase()
      .replace(/[äöüøå]/g, (letter) => UMLAUTS[letter]),
  ),
];

function agrees(voter: Voter, detail: RegisterDetail, typed: string): boolean {
  if (detail === 'nationalNumber' || detail === 'documentNumber') {
    return hashNumber(voter.roundId, typed).equals(voter[detail] ?? new Uint8Array());
  }
  if (detail === 'birthDate') {
    return voter.birthDate?.toISOString().slice(0, 10) === parseBirthDate(typed);
  }
  const known = voter[detail] ?? '';
  // A register lists all of somebody's first names, and most people give the first.
  const accepted = [known, ...(detail === 'firstName' ? known.split(/\s+/, 1) : [])].flatMap(
    spellings,
  );
  return spellings(typed).some((spelling) => spelling && accepted.includes(spelling));
}

/** Signs in the voter whose details in the register these are. */
export async function signInByDetails(
  actor: Person,
  round: Round,
  typed: TypedDetails,
  clientAddress: string,
): Promise<Result<VoterClaim>> {
  const { register } = identificationOf(round);
  if (!register) return refuse('forbidden');
  if (!takesBallots(round)) return refuse('voting-not-open');
  const contact =
    register.confirmBy.length === 0
      ? UNCONFIRMED + randomUUID()
      : confirmedContact(actor, round, register.confirmBy);
  if (!contact) return refuse('contact-needed');
  const checked = checkAsTyped(register, typed);
  if (!checked.ok) return checked;

  const numbers = REGISTER_NUMBERS.filter((number) => register.details.includes(number));
  const hashes = numbers.map((number) => hashNumber(round.id, typed[number]!));
  const identities = hashes.map((hash) => hash.toString('hex'));
  if (!(await mayTry({ clientAddress, contact, identities }))) return refuse('too-many-attempts');

  const waited = sleep(REFUSAL_MS);
  const voter = await db().voter.findFirst({ where: { [numbers[0]]: hashes[0] } });
  if (!voter || !register.details.every((detail) => agrees(voter, detail, typed[detail]!))) {
    await waited;
    return refuse('details-unknown');
  }
  return (
    refusalByAge(round, voter.birthDate, typed.asGuardian ?? false) ??
    transaction((tx) => admitVoter(tx, round, voter, { basis: 'details', contact }))
  );
}
