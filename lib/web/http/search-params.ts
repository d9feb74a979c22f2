import { cleanText } from '@/lib/core/basics/text';

export type SearchParams = Promise<Record<string, string | string[] | undefined>>;

/** What a page without parameters in its path is handed. */
export interface QueryPageProps {
  searchParams: SearchParams;
}

/** A page's search parameters, each as one clean text; blank ones are left out. */
export async function readQuery(
  searchParams: SearchParams,
): Promise<Record<string, string | undefined>> {
  const entries = Object.entries(await searchParams).map(([name, value]) => [
    name,
    cleanText([value ?? ''].flat()[0]) || undefined,
  ]);
  return Object.fromEntries(entries);
}

/** The parameters for a link, without the blank ones. */
export function writeQuery(query: Awaited<SearchParams>): URLSearchParams {
  return new URLSearchParams(
    Object.entries(query).flatMap(([name, values]) =>
      [values || []].flat().map((value) => [name, value]),
    ),
  );
}
