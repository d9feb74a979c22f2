import { refuse, refuseField, type Result } from '@/lib/core/basics/result';
import { foldText } from '@/lib/core/basics/text';
import { identificationOf } from '@/lib/core/election/identification';
import { parseBirthDate } from '@/lib/core/formats/birth-date';
import type { VoterClaim } from '@/lib/domain/accounts/voter-subject';
import { takesBallots } from '@/lib/domain/rounds/phases';
import { declaredMatch } from '@/lib/domain/voters/roll/same-person';
import { nameKeyOf } from '@/lib/domain/voters/voter-fields';
import type { Person } from '@/lib/platform/access/actor';
import type { Round } from '@/lib/platform/db/models';
import { transaction } from '@/lib/platform/db/transaction';
import { admitVoter, isContactFull, lockFor, ownContact, refusalByAge } from './admit-voter';
import { confirmedContact } from './contact';
import { mayTry } from './limit-tries';

export interface Declaration {
  readonly firstName: string;
  readonly surname: string;
  readonly address: string;
  readonly birthDate: string;
  readonly agrees: boolean;
  readonly asGuardian?: boolean;
}

/** Signs somebody in on their own word: as the voter they are already, or else as a new one. */
export async function signInByDeclaration(
  actor: Person,
  round: Round,
  { firstName, surname, address, ...declared }: Declaration,
  clientAddress: string,
): Promise<Result<VoterClaim>> {
  const { declaration } = identificationOf(round);
  if (!declaration) return refuse('forbidden');
  if (!takesBallots(round)) return refuse('voting-not-open');
  const contact = confirmedContact(actor, round, declaration.confirmBy);
  if (!contact) return refuse('contact-needed');
  const name = `${firstName} ${surname}`;
  const [nameKey, born] = [nameKeyOf(name), parseBirthDate(declared.birthDate)];
  if (!nameKey) return refuseField('surname', 'required');
  if (!born) return refuseField('birthDate', 'birth-date');
  if (!declared.agrees) return refuseField('agrees', 'must-agree');
  const birthDate = new Date(born);
  const refused = refusalByAge(round, birthDate, declared.asGuardian ?? false);
  if (refused) return refused;
  const identities = [`${round.id} ${nameKey} ${born}`];
  if (!(await mayTry({ clientAddress, contact, identities }))) return refuse('too-many-attempts');

  return transaction(async (tx) => {
    await lockFor(tx, round, `name ${nameKey}`);
    await lockFor(tx, round, contact);
    const admit = { basis: 'details', contact } as const;
    const match = await declaredMatch(tx, round.id, { nameKey, born, address, contact });
    if (match === 'near') return refuse('ask-the-city');
    if (match) return admitVoter(tx, round, match, admit);
    if (await isContactFull(tx, round, contact)) return refuse('contact-full');

    const own = await ownContact(tx, round, contact);
    const voter = await tx.voter.create({
      data: {
        ...{ roundId: round.id, name, firstName, surname, nameKey, address, birthDate, ...own },
        source: 'declared',
        searchName: foldText(name),
      },
    });
    return admitVoter(tx, round, voter, admit);
  });
}
