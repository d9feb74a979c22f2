import { foldText } from '@/lib/core/basics/text';

const LANGUAGES = ['en', 'de', 'es', 'fr', 'nl', 'pl'];
const ROMAN = 'i ii iii iv v vi vii viii ix x xi xii'.split(' ');
const FIRST_YEAR = 1900;

let monthNames: string[][] | undefined;

/** A month's name, which Polish declines in a date, or three letters or more of it. */
function monthNamed(word: string): number | undefined {
  if (ROMAN.includes(word)) return ROMAN.indexOf(word) + 1;
  monthNames ??= ROMAN.map((_, month) =>
    LANGUAGES.flatMap((language) =>
      ([undefined, 'numeric'] as const).map((day) => {
        const format = new Intl.DateTimeFormat(language, { day, month: 'long', timeZone: 'UTC' });
        const parts = format.formatToParts(Date.UTC(2000, month, 15));
        return foldText(parts.find(({ type }) => type === 'month')!.value);
      }),
    ),
  );
  const months = monthNames.flatMap((names, at) =>
    word.length >= 3 && names.some((name) => name.startsWith(word)) ? [at + 1] : [],
  );
  return months.length === 1 ? months[0] : undefined;
}

function dateOf(year = '', month: string | number = '', day = ''): string | undefined {
  if (year.length !== 4 || Number(year) < FIRST_YEAR) return undefined;
  const date = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day)));
  const exists = date.getUTCMonth() === Number(month) - 1 && date.getUTCDate() === Number(day);
  return exists && date.getTime() <= Date.now() ? date.toISOString().slice(0, 10) : undefined;
}

/**
 * A past date as YYYY-MM-DD. In figures the month is always in the middle: a guess at American
 * order would swap day and month for some people and not for others.
 */
export function parseBirthDate(text: string): string | undefined {
  const plain = foldText(text).replace(/[t ]\d\d?:\d\d.*$/, '');
  const numbers: string[] = plain.match(/\d+/g) ?? [];
  const [first, second, third] = numbers;
  if (numbers.length === 1 && first.length === 8) {
    const yearFirst = dateOf(first.slice(0, 4), first.slice(4, 6), first.slice(6));
    return yearFirst ?? dateOf(first.slice(4), first.slice(2, 4), first.slice(0, 2));
  }
  if (numbers.length === 3) return dateOf(first, second, third) ?? dateOf(third, second, first);
  const months = (plain.match(/\p{L}+/gu) ?? []).flatMap((word) => monthNamed(word) ?? []);
  if (numbers.length !== 2 || months.length !== 1) return undefined;
  return dateOf(second, months[0], first) ?? dateOf(first, months[0], second);
}

/** What a date in figures says of its file's order. Nobody writes the month first with dots. */
export function dateOrderIn(text: string): 'day-first' | 'either' | undefined {
  const [, first, second] = /^(\d\d?) ?[/-] ?(\d\d?) ?[/-] ?\d{4}\b/.exec(text)?.map(Number) ?? [];
  if (!first || first === second || second > ROMAN.length) return undefined;
  return first > ROMAN.length ? 'day-first' : 'either';
}
