import { searchKey } from './search';

// The characters outside these ranges are their own keys, or are in no name or address.
const FOLDED_RANGES = [
  [0x20, 0x33ff],
  [0xfb00, 0xffef],
];

let classes: Map<string, string> | undefined;

const escaped = (code: number): string => `\\u${code.toString(16).padStart(4, '0')}`;

/** For each key, a class of the characters that fold to it. */
function classesByKey(): Map<string, string> {
  const runs = new Map<string, [first: number, last: number][]>();
  for (const [first, last] of FOLDED_RANGES) {
    for (let code = first; code <= last; code++) {
      const key = searchKey(String.fromCharCode(code));
      const own = runs.get(key) ?? [];
      if (own.at(-1)?.[1] === code - 1) own.at(-1)![1] = code;
      else runs.set(key, [...own, [code, code]]);
    }
  }
  return new Map(
    [...runs].map(([key, own]) => [
      key,
      `[${own.map((run) => run.map(escaped).join('-')).join('')}]`,
    ]),
  );
}

/**
 * A regular expression, also for PostgreSQL, that finds one of `searchWords` in text that is not
 * folded. It spares a roll of millions a folded copy of every address.
 */
export function searchPattern(word: string): string {
  const known = (classes ??= classesByKey());
  const ignored = `${known.get('')}*`;
  const one = (letter: string): string =>
    known.get(letter) ?? (letter < '\x80' ? escaped(letter.charCodeAt(0)) : letter);
  const letters = [...word.normalize()];
  const parts = [];
  for (let at = 0; at < letters.length; at++) {
    // One character can stand for two letters, as ß does.
    const pair = letters.slice(at, at + 2).join('');
    if (['ss', 'ae', 'oe', 'ij'].includes(pair)) {
      parts.push(`(?:${known.get(pair)}|${one(letters[at])}${ignored}${one(letters[++at])})`);
    } else parts.push(one(letters[at]));
  }
  return parts.join(ignored);
}
