import { decodeAs } from '@/lib/core/formats/code-page';

export function inCodePage(text, encoding) {
  const characters = decodeAs(encoding, Uint8Array.from(Array(256).keys()));
  return Uint8Array.from(text, (character) => characters.indexOf(character));
}

const resplit = (text, separator) =>
  text.replace(/[^;\n]*,[^;\n]*/g, '"$&"').replaceAll(';', separator);

/** The ways in which people save a file, for text with semicolons, no quotes and Polish letters. */
export const SAVED_AS = {
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16, big-endian and unmarked': (text) => Buffer.from(text, 'utf16le').swap16(),
  'a Windows code page': (text) => inCodePage(text, 'windows-1250'),
  commas: (text) => Buffer.from(resplit(text, ',')),
  tabs: (text) => Buffer.from(resplit(text, '\t')),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'CR and no last line end': (text) => Buffer.from(text.trim().replaceAll('\n', '\r')),
  'other letter case': (text) =>
    Buffer.from(
      text.replace(/\b(META|VOTES|cost|name|budget|vote_type|cumulative|vote)\b/g, (word) =>
        word === word.toUpperCase() ? word.toLowerCase() : word.toUpperCase(),
      ),
    ),
  'stray spaces': (text) => Buffer.from(text.replace(/[;\n]/g, '\u00a0 $& ')),
  'empty rows and trailing separators': (text) => Buffer.from(text.replaceAll('\n', ';;\n\n;;;\n')),
  'everything quoted': (text) => Buffer.from(text.replace(/[^;\n]+/g, '"$&"')),
  'a title': (text) => Buffer.from(`sep=;\n"Budget" 2026, final; costs\n\n${text}`),
};
