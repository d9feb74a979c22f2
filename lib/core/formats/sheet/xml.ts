import { SaxesParser } from 'saxes';
import { FileError } from '../file-error';
import { FILE_LIMITS, megabytes } from '../limits';
import { damagedFile, unpackPieces, type ZipEntry } from '../zip';

export type Attributes = Readonly<Record<string, string | undefined>>;

export interface XmlHandlers {
  open?(tag: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(tag: string): void;
}

const MAX_DEPTH = 64;
const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Parses one part of a workbook, yielding the share done after each piece. */
export function* streamXml(part: ZipEntry, handlers: XmlHandlers): Generator<number> {
  const parser = new SaxesParser({ position: false });
  let depth = 0;
  let sinceTag = 0;
  let done = 0;
  parser.on('error', () => {
    throw damagedFile();
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw damagedFile();
    sinceTag = 0;
    handlers.open?.(localName(name), attributes as Record<string, string>);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    handlers.close?.(localName(name));
  });
  parser.on('text', (text) => handlers.text?.(text));
  parser.on('cdata', (text) => handlers.text?.(text));

  const decoder = new TextDecoder();
  for (const piece of unpackPieces(part)) {
    sinceTag += piece.length;
    parser.write(decoder.decode(piece, { stream: true }));
    checkCellLength(sinceTag);
    yield (done += piece.length) / part.size;
  }
  parser.close();
}

export function readXml(part: ZipEntry, handlers: XmlHandlers): void {
  Array.from(streamXml(part, handlers));
}

export function checkCellLength(length: number): void {
  if (length > FILE_LIMITS.cellBytes) {
    throw new FileError('too-large', `A cell is longer than ${megabytes(FILE_LIMITS.cellBytes)}.`);
  }
}

/** Gathers a cell's text from its runs, leaving out formulas and phonetic hints. */
export class CellText implements XmlHandlers {
  private gathered = '';
  private inside = false;
  private phonetic = false;

  open(tag: string): void {
    if (tag === 'rPh') this.phonetic = true;
    this.inside = (tag === 't' || tag === 'v') && !this.phonetic;
  }

  text(text: string): void {
    if (this.inside) checkCellLength((this.gathered += text).length);
  }

  close(tag: string): void {
    if (tag === 'rPh') this.phonetic = false;
    this.inside = false;
  }

  take(): string {
    const text = this.gathered;
    this.gathered = '';
    if (!text.includes('_x')) return text;
    return text
      .replace(/_x([\da-fA-F]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)))
      .replace(/\p{Cs}/gu, '\ufffd')
      .replaceAll('\0', '');
  }
}
