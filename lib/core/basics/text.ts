// Letters that Unicode does not split into a base and an accent.
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ł: 'l',
  ø: 'o',
  đ: 'd',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
};

/** Text without case or accents, for searching. */
export function foldText(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{Mn}/gu, '')
    .replace(/[łøđıßæœ]/g, (letter) => PLAIN_LETTERS[letter]);
}

/** A name as part of an address; `fallback` stands in when it has no Latin letters or digits. */
export function slugify(name: string, fallback: string): string {
  const words = foldText(name).match(/[a-z0-9]+/g) ?? [fallback];
  return words.join('-').slice(0, 60).replace(/-$/, '');
}

/** PostgreSQL cannot store NUL, and browsers send every line break as CR LF. */
export function cleanText(text: string): string {
  return text.replaceAll('\0', '').replace(/\r\n?/g, '\n').trim();
}
