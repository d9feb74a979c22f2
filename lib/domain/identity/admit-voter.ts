import { ok, refuse, refuseField, type Refused, type Result } from '@/lib/core/basics/result';
import { identificationOf, isChild, isOfAge } from '@/lib/core/election/identification';
import { isOwnContact, type VoterClaim } from '@/lib/domain/accounts/voter-subject';
import { ballotKey } from '@/lib/domain/ballots/election-definition';
import { channelOf } from '@/lib/domain/voters/contact-channel';
import type { Round, Voter } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';

/** Held until the transaction ends, so that two sign-ins cannot both take a last place. */
export async function lockFor(tx: Transaction, round: Round, what: string): Promise<void> {
  const name = `identity:${round.id}:${what}`;
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
}

/** Why somebody of this age cannot sign in with their details, if they cannot. */
export function refusalByAge(
  round: Round,
  birthDate: Date | null,
  asGuardian: boolean,
): Refused | undefined {
  const { ages } = identificationOf(round);
  if (!isOfAge(ages, birthDate)) return refuse('outside-age-range');
  if (isChild(ages, birthDate) && !asGuardian) return refuseField('asGuardian', 'needs-guardian');
}

/** Whether the contact already stands for as many others as the round allows. */
export async function isContactFull(
  tx: Transaction,
  round: Round,
  contact: string,
  voter?: Voter,
): Promise<boolean> {
  // Those whom the roll lists under it keep their places against anybody else.
  const keepsPlaces = !voter || !isOwnContact(voter, contact);
  const [{ others }] = await tx.$queryRaw<{ others: number }[]>`
    SELECT count(*)::int AS others FROM (
      SELECT v.id FROM "ConfirmedContact" c JOIN "Voter" v ON v.id = c."voterId"
      WHERE c.contact = ${contact} AND v."roundId" = ${round.id}::uuid
      UNION SELECT id FROM "Voter" WHERE ${keepsPlaces}::boolean AND "roundId" = ${round.id}::uuid
        AND (email = ${contact} OR phone = ${contact})
    ) sharing WHERE id IS DISTINCT FROM ${voter?.id ?? null}::uuid`;
  return others >= (identificationOf(round).household ?? 1);
}

/** The columns that make this contact a declared voter's own. */
export async function ownContact(
  tx: Transaction,
  { id: roundId }: Round,
  contact: string,
): Promise<Partial<Pick<Voter, 'email' | 'phone' | 'householdPlace'>>> {
  if (channelOf(contact) === 'sms') return { phone: contact };
  const last = await tx.voter.aggregate({
    where: { roundId, email: contact },
    _max: { householdPlace: true },
  });
  return { email: contact, householdPlace: (last._max.householdPlace ?? -1) + 1 };
}

/** The ballot box makes the same test. This one spares the voter filling in a ballot first. */
async function isTakenByAnother(tx: Transaction, voter: Voter, contact: string): Promise<boolean> {
  if (isOwnContact(voter, contact)) return false;
  if (voter.clearedContact !== null) return true;
  const key = (await ballotKey(voter.roundId, tx)) ?? null;
  const found = await tx.$queryRaw<unknown[]>`
    SELECT 1 FROM ballots_of(${key}::bytea, ${voter.roundId}::uuid, ${voter.id}::uuid) o
    WHERE NOT o."onPaper"
      AND o.voided = (o."contactTag" IS NOT DISTINCT FROM contact_tag(${key}::bytea, o."voterTag", ${contact}))`;
  return found.length > 0;
}

/** The last step of every way that rests on a contact. */
export async function admitVoter(
  tx: Transaction,
  round: Round,
  voter: Voter,
  { basis, contact }: { basis: 'contact' | 'details'; contact: string },
): Promise<Result<VoterClaim>> {
  if (await isTakenByAnother(tx, voter, contact)) return refuse('other-contact');
  const data = { voterId: voter.id, contact };
  if (channelOf(contact) && !(await tx.confirmedContact.count({ where: data }))) {
    await lockFor(tx, round, contact);
    if (await isContactFull(tx, round, contact, voter)) return refuse('contact-full');
    await tx.confirmedContact.createMany({ data, skipDuplicates: true });
  }
  return ok({ ...data, basis });
}
