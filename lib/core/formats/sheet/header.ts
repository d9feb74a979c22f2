import { nameKey } from '../cell-text';

type Headings<Key extends string> = Readonly<Record<Key, readonly string[]>>;

export interface TableLayout<Key extends string> {
  /** The headings that each column may have. Messages use the first. */
  readonly headings: Headings<Key>;
  /** Further headings, which give way where the file also has one of the above. */
  readonly translations?: Headings<NoInfer<Key>>;
  /** The header needs one column from each of these groups. */
  readonly required: readonly (readonly NoInfer<Key>[])[];
}

/** What each cell of a row would mean as a heading. */
export function keyFinder<Key extends string>({
  headings,
  translations,
}: TableLayout<Key>): (cells: readonly string[]) => (Key | undefined)[] {
  const own = headingFinder(headings);
  const translated = translations && headingFinder(translations);
  return (cells) => {
    const keys = cells.map(own);
    return keys.map((key, column) => {
      const found = key ?? translated?.(cells[column]);
      return key ?? (keys.includes(found) ? undefined : found);
    });
  };
}

/** Matches a heading as written, then loosely, then without a note such as "(EUR)". */
function headingFinder<Key extends string>(
  headings: Headings<Key>,
): (heading: string) => Key | undefined {
  const exact = new Map<string, Key>();
  const loose = new Map<string, Key | undefined>();
  for (const key of Object.keys(headings) as Key[]) {
    for (const heading of headings[key]) {
      if (!exact.has(heading)) exact.set(heading, key);
      const name = nameKey(heading);
      if (name) loose.set(name, loose.has(name) && loose.get(name) !== key ? undefined : key);
    }
  }
  return (heading) =>
    exact.get(heading) ??
    loose.get(nameKey(heading)) ??
    loose.get(nameKey(heading.replace(/[([][^()[\]]*[)\]]\W{0,3}$/, '')));
}
