import { foldText } from './text';

const MAX_WORDS = 8;
const LONGEST_WORD = 80;
// Keyboards and word processors differ in their apostrophes, quotation marks and dashes.
const IGNORED = /['"`´ʹʻʼ‘’‚‛“”„‟«»‹›′″\-‐‑‒–—―−\u00ad\u200b-\u200f\u2060\ufeff]/g;

/** Text as every search sees it: without case, accents, apostrophes, quotation marks or dashes. */
export function searchKey(text: string): string {
  return foldText(text.replace(IGNORED, '')).replace(IGNORED, '').replaceAll('ς', 'σ');
}

/** The words of a query, each to be found in a `searchKey`. */
export function searchWords(query: string): string[] {
  return searchKey(query)
    .replace(/^\s*(#|n[or°]\.?)\s*(?=\d)|^\s*#/, '')
    .split(/[\s\0]+/)
    .flatMap((word) => word.split(/,(?!\d)/))
    .map((word) =>
      [...word]
        .slice(0, LONGEST_WORD)
        .join('')
        .replace(/[.:;!?]+$/, ''),
    )
    .filter(Boolean)
    .slice(0, MAX_WORDS);
}

/** Whether each word is in a project's `searchKey` or is its number. */
export function matchesProject(words: readonly string[], id: string, key: string): boolean {
  return words.every((word) => key.includes(word) || word === searchKey(id));
}
