import { foldText } from '@/lib/core/basics/text';
import { isTotalLabel } from '@/lib/core/formats/cell-text';
import type { TableRow } from '@/lib/core/formats/sheet/table-row';
import { isEmailAddress, VOTER_FIELD_LENGTHS } from '@/lib/domain/voters/voter-fields';
import type { District } from '@/lib/platform/db/models';
import { nameFinder } from '../name-finder';

export const ROLL_LAYOUT = {
  headings: {
    id: ['id', 'voter id', 'voter number', 'voter', 'number', 'person id', 'resident id'],
    name: ['name', 'full name', 'voter name'],
    firstName: ['first name', 'given name', 'forename'],
    lastName: ['last name', 'family name', 'surname'],
    email: ['email', 'email address', 'mail'],
    address: ['address', 'postal address'],
    district: ['district', 'ward', 'neighbourhood', 'neighborhood'],
  },
  required: [['id', 'email']],
} as const;

export type RollColumn = keyof typeof ROLL_LAYOUT.headings;

export interface RollEntry {
  readonly row: number;
  readonly externalId?: string;
  readonly name?: string;
  readonly searchName?: string;
  readonly email?: string;
  readonly address?: string;
  readonly districtId?: string;
}

/** A rule or a total under the table, which would otherwise become a voter. */
const isFooter = (id: string): boolean =>
  !/[\p{L}\p{N}]/u.test(id) || isTotalLabel(id.replace(/[:\s]+\d[\d\s.,]*$/, ''));

/** Reads one row, leaving what is wrong with it in the row's `problems`. */
export function rollReader(
  districts: readonly District[],
): (row: TableRow<RollColumn>) => RollEntry {
  const findDistrict = nameFinder(districts, ({ name }) => [name]);
  return (row) => {
    const within = (key: RollColumn, text: string, most: number): string | undefined => {
      if (text.length <= most) return text || undefined;
      row.report(key, 'too-long');
    };
    const parts = `${row.text('firstName')} ${row.text('lastName')}`.trim();
    const name = within('name', row.text('name') || parts, VOTER_FIELD_LENGTHS.name);
    const externalId = within('id', row.id('id'), VOTER_FIELD_LENGTHS.externalId);
    const email = row
      .text('email')
      .toLowerCase()
      .replace(/^mailto:/, '');
    const isAddress = isEmailAddress(email);
    if (email && !isAddress) row.report('email', 'bad-email');
    if (!email && (!externalId || isFooter(externalId))) row.report('id', 'no-identity');

    const districtName = districts.length > 0 ? row.id('district') : '';
    const district = districtName ? findDistrict(districtName) : undefined;
    if (districtName && !district) row.report('district', 'unknown-district');
    return {
      row: row.number,
      externalId,
      name,
      searchName: name && foldText(name),
      email: isAddress ? email : undefined,
      address: within('address', row.text('address'), VOTER_FIELD_LENGTHS.address),
      districtId: district?.id,
    };
  };
}
