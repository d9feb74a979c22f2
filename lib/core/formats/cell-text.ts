const FORMULA = /^'*[=+\-@]/;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/;

/** Text as every reader gives it: no space around it, and one kind of line break. */
export function tidyText(text: string): string {
  return text.trim().replace(/\r\n?/g, '\n');
}

/** One cell of a delimited file, with an apostrophe before anything a spreadsheet would run. */
export function delimitedCell(value: string, separator: ',' | ';'): string {
  if (/^[\w,]*$/.test(value) && !value.includes(separator)) return value;
  const text = tidyText(value.replaceAll('\0', ''));
  const guarded = FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;
  const inert = separator === ',' ? withInnerGuards(guarded) : guarded;
  // A spreadsheet may split at commas in any file, so a formula after one is quoted too.
  const needsQuotes = inert.includes(separator) || /[";\t\n]|,\s*[=+\-@]/.test(inert);
  return needsQuotes ? inQuotes(inert) : inert;
}

function inQuotes(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** Takes off the apostrophe that `delimitedCell` puts on. */
export function withoutFormulaGuard(text: string): string {
  return text[0] === "'" && FORMULA.test(text) ? text.slice(1) : text;
}

/**
 * Where the decimal mark is a comma, a spreadsheet splits CSV at semicolons and overlooks its
 * quoting. What follows a semicolon, a tab or a line break can then start a cell of its own.
 */
function withInnerGuards(text: string): string {
  return text.replace(/[;\t\n](?=['"]*[=+\-@])/g, "$&'");
}

export function withoutInnerGuards(text: string): string {
  return text.includes("'") ? text.replace(/([;\t\n])'(?=['"]*[=+\-@])/g, '$1') : text;
}

/** A heading or keyword with case, accents, spaces and punctuation taken out. */
export function nameKey(text: string): string {
  const lower = text.toLowerCase();
  if (/^[ -~]*$/.test(lower)) return lower.replace(/[^a-z0-9]/g, '');
  return lower
    .normalize('NFKD')
    .replaceAll('ł', 'l')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Items joined by commas in one cell; an item that holds a comma is quoted. */
export function joinList(items: readonly string[]): string {
  return items.map((item) => (/,|^"/.test(item) ? inQuotes(item) : item)).join(',');
}

export function splitList(text: string): string[] {
  return [...text.matchAll(/\s*"((?:[^"]|"")*)"\s*(?:,|$)|([^,]+),?/g)]
    .map(([, inner, bare]) => (bare ?? inner.replaceAll('""', '"')).trim())
    .filter(Boolean);
}

export function isTotalLabel(text: string): boolean {
  return /^(grand |sub)?(total|totaal|sum|summe|suma|razem|gesamt):?$/i.test(text);
}
