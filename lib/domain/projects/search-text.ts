import { foldText } from '@/lib/core/basics/text';

const MAX_WORDS = 8;

interface Words {
  readonly name: string;
  readonly description?: string;
  readonly place?: string;
}

/** Stored with every change to a project's words; search it for `searchWordsOf(query)`. */
export function searchTextOf({ name, description = '', place = '' }: Words): string {
  return foldText(`${name}\n${place}\n${description}`);
}

export function searchWordsOf(query: string): string[] {
  return foldText(query).split(/\s+/).filter(Boolean).slice(0, MAX_WORDS);
}
