import { FileError } from '../file-error';
import { FILE_LIMITS } from '../limits';
import { damagedFile, type ZipEntry } from '../zip';
import { CellText, readXml } from './xml';

const TEXTS_PER_PAGE = 4096;

/** Texts run together, and the place at which each one starts. */
interface Page {
  readonly bytes: Uint8Array;
  readonly starts: Uint32Array;
}

function pageOf(texts: readonly string[]): Page {
  const encoder = new TextEncoder();
  const room = new Uint8Array(texts.reduce((sum, text) => sum + text.length * 3, 0));
  const starts = new Uint32Array(texts.length + 1);
  texts.forEach((text, at) => {
    starts[at + 1] = starts[at] + encoder.encodeInto(text, room.subarray(starts[at])).written;
  });
  return { bytes: room.slice(0, starts[texts.length]), starts };
}

/** A workbook's table of texts, kept as bytes: as strings, a large roll's would fill the heap. */
export function readSharedStrings(part?: ZipEntry): (index: number) => string {
  const pages: Page[] = [];
  const pending: string[] = [];
  const cell = new CellText();
  let size = 0;

  const add = (text: string): void => {
    size += text.length + Uint32Array.BYTES_PER_ELEMENT;
    if (size > FILE_LIMITS.bytes)
      throw new FileError('too-large', 'The workbook holds too much text.');
    if (pending.push(text) === TEXTS_PER_PAGE) pages.push(pageOf(pending.splice(0)));
  };
  if (part) {
    readXml(part, {
      open: (tag) => cell.open(tag),
      text: (text) => cell.text(text),
      close: (tag) => (tag === 'si' ? add(cell.take()) : cell.close(tag)),
    });
  }
  pages.push(pageOf(pending.splice(0)));

  const decoder = new TextDecoder();
  return (index) => {
    const page = pages[Math.floor(index / TEXTS_PER_PAGE)];
    const at = index % TEXTS_PER_PAGE;
    if (page?.starts[at + 1] === undefined) throw damagedFile();
    return decoder.decode(page.bytes.subarray(page.starts[at], page.starts[at + 1]));
  };
}
