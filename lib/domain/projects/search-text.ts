import { searchKey } from '@/lib/core/basics/search';

interface Words {
  readonly name: string;
  readonly description?: string;
  readonly place?: string;
}

/** Stored with every change to a project's words; search it for `searchWords(query)`. */
export function searchTextOf({ name, description = '', place = '' }: Words): string {
  return searchKey(`${name}\n${place}\n${description}`);
}
