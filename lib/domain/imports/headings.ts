import type { TableLayout } from '@/lib/core/formats/sheet/header';
import { catalogueFor, locales } from '@/lib/platform/i18n/catalogue';
import { type Catalogue, english } from '@/lib/platform/i18n/english';

type Tables = Catalogue['headings'];
export type ColumnOf<Name extends keyof Tables> = keyof Tables[Name] & string;

/** A table's columns with their headings in every language, from `messages/LANGUAGE/headings.json`. */
export function headingsOf<Name extends keyof Tables>(
  name: Name,
): Omit<TableLayout<ColumnOf<Name>>, 'required'> {
  const from = (catalogues: readonly Catalogue[]): Record<ColumnOf<Name>, string[]> => {
    const tables = catalogues.map(({ headings }): Record<string, string> => headings[name]);
    const columns = Object.keys(english.headings[name]).map((column) => [
      column,
      tables.flatMap((table) => table[column].split(',').map((heading) => heading.trim())),
    ]);
    return Object.fromEntries(columns);
  };
  return {
    headings: from([english]),
    translations: from(locales.map((locale) => catalogueFor(locale))),
  };
}
