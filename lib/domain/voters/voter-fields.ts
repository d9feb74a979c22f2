import { foldText } from '@/lib/core/basics/text';
import { identificationOf } from '@/lib/core/election/identification';
import { parseBirthDate } from '@/lib/core/formats/birth-date';
import { isEmailAddress, normalEmailAddress } from '@/lib/core/formats/email-address';
import type { Round } from '@/lib/platform/db/models';
import { isPossibleNumber, isSameNumber, numberHasher } from './identifying-number';
import { parsePhone } from './phone-number';

export const VOTER_FIELD_LENGTHS = {
  externalId: 200,
  nationalNumber: 50,
  documentNumber: 50,
  name: 200,
  firstName: 200,
  surname: 200,
  email: 254,
  phone: 50,
  address: 500,
  postcode: 20,
  birthDate: 50,
  guardian: 200,
} as const;

export type VoterField = keyof typeof VOTER_FIELD_LENGTHS;
export type TypedVoter = { readonly [Field in VoterField]?: string };

/** A person as the roll stores them. Hashes are in PostgreSQL's text form. */
export interface RollEntry extends TypedVoter {
  readonly row: number;
  readonly searchName?: string;
  readonly nameKey?: string;
  readonly guardianNumber?: string;
  readonly districtId?: string;
}

export type EntryProblem = 'bad-email' | 'bad-number' | 'bad-phone' | 'bad-date' | 'id-is-national';

/** A name without case, accents, punctuation or word order. */
export function nameKeyOf(name: string): string | undefined {
  const words = foldText(name)
    .replace(/['’`]/g, '')
    .split(/[\s,.‐–-]+/);
  return words.filter(Boolean).sort().join(' ') || undefined;
}

/** Details that are stored only where a round has a use for them. */
export function unusedFields(round: Pick<Round, 'identification'>): VoterField[] {
  const { register, declaration, sms, ages } = identificationOf(round);
  const asked: readonly string[] = register?.details ?? [];
  const used = {
    phone: sms,
    postcode: asked.includes('postcode'),
    birthDate: asked.includes('birthDate') || declaration || ages,
    guardian: ages?.guardianUnder,
  };
  return (Object.keys(used) as (keyof typeof used)[]).filter((field) => !used[field]);
}

/** The one reading of a person's details, whether they come from a file or a form. */
export function entryMaker(
  round: Pick<Round, 'id' | 'identification'>,
): (typed: TypedVoter, report: (field: VoterField, problem: EntryProblem) => void) => TypedEntry {
  const { register, sms } = identificationOf(round);
  const hash = numberHasher(round.id);
  const hashed = (number: string): string => `\\x${hash(number).toString('hex')}`;
  return (typed, report) => {
    const read = (
      field: VoterField,
      problem: EntryProblem,
      parse: (text: string) => string | undefined,
    ): string | undefined => {
      const value = typed[field] ? parse(typed[field]) : undefined;
      if (typed[field] && !value) report(field, problem);
      return value;
    };
    const { firstName, surname, address, postcode, guardian } = typed;
    // Some registers number people by their national number, and voter numbers are stored readably.
    const externalId = read('externalId', 'id-is-national', (text) =>
      register && typed.nationalNumber && isSameNumber(text, typed.nationalNumber)
        ? undefined
        : text,
    );
    const name = typed.name ?? ([firstName, surname].filter(Boolean).join(' ') || undefined);
    return {
      ...{ externalId, name, firstName, surname, address, postcode, guardian },
      searchName: name && foldText(name),
      nameKey: name && nameKeyOf(name),
      nationalNumber: read('nationalNumber', 'bad-number', (text) =>
        isPossibleNumber(text, register?.numberFormat) ? hashed(text) : undefined,
      ),
      documentNumber: read('documentNumber', 'bad-number', (text) =>
        isPossibleNumber(text) ? hashed(text) : undefined,
      ),
      email: read('email', 'bad-email', (text) => {
        const email = normalEmailAddress(text).replace(/^mailto:/, '');
        return isEmailAddress(email) ? email : undefined;
      }),
      phone: read('phone', 'bad-phone', (text) => parsePhone(text, sms?.countries ?? [])?.number),
      birthDate: read('birthDate', 'bad-date', parseBirthDate),
      guardianNumber: guardian && hashed(guardian),
    };
  };
}

type TypedEntry = Omit<RollEntry, 'row' | 'districtId'>;

/** Whether a later file could find this person again. */
export function hasIdentity(typed: TypedVoter): boolean {
  const { externalId, nationalNumber, documentNumber, email, phone } = typed;
  return Boolean(externalId || nationalNumber || documentNumber || email || phone);
}
