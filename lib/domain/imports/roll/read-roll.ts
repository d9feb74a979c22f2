import { foldText } from '@/lib/core/basics/text';
import { isTotalLabel } from '@/lib/core/formats/cell-text';
import type { TableLayout } from '@/lib/core/formats/sheet/header';
import type { TableRow } from '@/lib/core/formats/sheet/table-row';
import {
  entryMaker,
  hasIdentity,
  type RollEntry,
  unusedFields,
  VOTER_FIELD_LENGTHS,
  type VoterField,
} from '@/lib/domain/voters/voter-fields';
import type { District, Round } from '@/lib/platform/db/models';
import { type ColumnOf, headingsOf } from '../headings';
import { nameFinder } from '../name-finder';

export type RollColumn = ColumnOf<'roll'>;

const FIELDS = Object.keys(VOTER_FIELD_LENGTHS) as VoterField[];
const EXACT: readonly VoterField[] = ['externalId', 'nationalNumber', 'documentNumber', 'phone'];

export function columnOf(field: VoterField | 'districtId'): RollColumn {
  if (field === 'externalId') return 'id';
  if (field === 'surname') return 'lastName';
  return field === 'districtId' ? 'district' : field;
}

/** Columns that the round has no use for are not read, so that nothing of them is stored. */
export function rollLayout(round: Pick<Round, 'identification'>): TableLayout<RollColumn> {
  const unused = unusedFields(round).map(columnOf);
  const used = (all?: object): TableLayout<RollColumn>['headings'] =>
    Object.fromEntries(
      Object.entries(all ?? {}).filter(([column]) => !unused.includes(column as RollColumn)),
    ) as TableLayout<RollColumn>['headings'];
  const { headings, translations } = headingsOf('roll');
  const identities = ['id', 'email', 'nationalNumber', 'documentNumber', 'phone'] as const;
  return {
    headings: used(headings),
    translations: used(translations),
    required: [identities.filter((column) => !unused.includes(column))],
  };
}

/** A rule or a total under the table, which would otherwise become a voter. */
const isFooter = (id: string): boolean =>
  !/[\p{L}\p{N}]/u.test(id) || isTotalLabel(id.replace(/[:\s]+\d[\d\s.,]*$/, ''));

/** Reads one row, leaving what is wrong with it in the row's `problems`. */
export function rollReader(
  round: Round,
  columns: ReadonlyMap<RollColumn, number>,
  districts: readonly District[],
): (row: TableRow<RollColumn>) => RollEntry {
  const findDistrict = nameFinder(districts, ({ name }) => [name]);
  const makeEntry = entryMaker(round);
  const present = FIELDS.filter((field) => columns.has(columnOf(field)));
  return (row) => {
    const typed: { [Field in VoterField]?: string } = {};
    for (const field of present) {
      const column = columnOf(field);
      const text = EXACT.includes(field) ? row.id(column) : row.text(column);
      if (text.length > VOTER_FIELD_LENGTHS[field]) row.report(column, 'too-long');
      else if (text) typed[field] = text;
    }
    // Beside a column of first names, "Name" or "Nom" is the surname.
    const { name, firstName, surname } = typed;
    if (
      name &&
      firstName &&
      !surname &&
      !foldText(name).split(' ').includes(foldText(firstName).split(' ')[0])
    ) {
      Object.assign(typed, { surname: name, name: undefined });
    }
    const entry = makeEntry(typed, (field, problem) => row.report(columnOf(field), problem));
    const number = typed.externalId ?? typed.nationalNumber ?? typed.documentNumber;
    if (!hasIdentity(typed) || (number && !typed.email && isFooter(number))) {
      row.report('id', 'no-identity');
    }

    const districtName = districts.length > 0 ? row.id('district') : '';
    const district = districtName ? findDistrict(districtName) : undefined;
    if (districtName && !district) row.report('district', 'unknown-district');
    return { ...entry, row: row.number, districtId: district?.id };
  };
}
