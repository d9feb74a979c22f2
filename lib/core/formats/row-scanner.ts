import { tidyText, withoutFormulaGuard } from './cell-text';
import { FileError } from './file-error';
import { FILE_LIMITS, megabytes } from './limits';

export const SEPARATORS = [';', ',', '\t', '|'] as const;
export type Separator = (typeof SEPARATORS)[number];

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
// Excel pads rows with separators up to its last column.
const MAX_CELLS = 16_384;

const decoder = new TextDecoder();

/**
 * Walks the rows of delimited UTF-8 text. Cells are byte ranges until asked for as text,
 * so that a million rows make no garbage.
 */
export class RowScanner {
  /** The line on which the current row starts. */
  line = 0;
  /** The row as a spreadsheet numbers it, where a cell with line breaks takes just one. */
  row = 0;
  /** Cells in the current row. */
  width = 0;
  /** Cells up to the last one that is not empty. */
  filled = 0;
  /** The offset of the next row. */
  position = 0;
  readonly starts = new Int32Array(MAX_CELLS);
  readonly ends = new Int32Array(MAX_CELLS);
  /** The offset of the last line end, before which every row is sure to meet one. */
  readonly lastLineEnd: number;
  private readonly wasQuoted = new Uint8Array(MAX_CELLS);
  private readonly separatorByte: number;
  private nextLine = 1;

  constructor(
    readonly bytes: Uint8Array,
    readonly separator: Separator,
  ) {
    this.separatorByte = separator.charCodeAt(0);
    this.lastLineEnd = bytes.findLastIndex((byte) => byte === LF || byte === CR);
  }

  /** Steps over rows of one line each that were read straight from the bytes. */
  skip(rows: number, position: number): void {
    this.nextLine += rows;
    this.row += rows;
    this.position = position;
    if (rows > 0) this.line = this.nextLine - 1;
  }

  /** A second scanner that goes on from here. */
  fork(): RowScanner {
    const fork = new RowScanner(this.bytes, this.separator);
    fork.skip(this.nextLine - 1, this.position);
    fork.row = this.row;
    return fork;
  }

  /** Moves to the next row that is not empty. */
  next(): boolean {
    const { bytes, separatorByte, starts, ends, wasQuoted } = this;
    const size = bytes.length;
    let at = this.position;
    while (at < size) {
      this.line = this.nextLine;
      this.row++;
      let width = 0;
      let filled = 0;
      let byte = separatorByte;
      while (byte === separatorByte) {
        if (width === MAX_CELLS) throw new FileError('too-large', 'Too many cells.', this.line);
        while (at < size && bytes[at] === SPACE) at++;
        const closing = at < size && bytes[at] === QUOTE ? this.closingQuote(at) : -1;
        let start = at;
        if (closing >= 0) at = closing;
        for (byte = LF; at < size; at++) {
          const next = bytes[at];
          if (next === separatorByte || next === LF || next === CR) {
            byte = next;
            break;
          }
        }
        let end = at++;
        if (closing >= 0) {
          start++;
          end = closing;
          while (bytes[start] === SPACE) start++;
        }
        while (end > start) {
          const last = bytes[end - 1];
          if (last === SPACE || last === TAB) end--;
          else if (last === 0xa0 && bytes[end - 2] === 0xc2) end -= 2;
          else break;
        }
        starts[width] = start;
        ends[width] = end;
        wasQuoted[width++] = closing >= 0 ? 1 : 0;
        if (end > start) filled = width;
      }
      if (byte === CR && at < size && bytes[at] === LF) at++;
      this.nextLine++;
      if (filled > 0) {
        this.position = at;
        this.width = width;
        this.filled = filled;
        return true;
      }
    }
    this.position = at;
    this.width = this.filled = 0;
    return false;
  }

  get spansLines(): boolean {
    return this.nextLine - this.line > 1;
  }

  /** The cell's text, or nothing if the row has no such column. */
  text(column: number): string {
    return withoutFormulaGuard(this.guardedText(column));
  }

  /** The same, with the apostrophe that keeps it from being a formula. */
  guardedText(column: number): string {
    if (column < 0 || column >= this.filled) return '';
    const start = this.starts[column];
    const end = this.ends[column];
    if (end - start > FILE_LIMITS.cellBytes) {
      const reason = `A cell is longer than ${megabytes(FILE_LIMITS.cellBytes)}.`;
      throw new FileError('too-large', reason, this.line);
    }
    const raw = decoder.decode(this.bytes.subarray(start, end));
    return tidyText(this.wasQuoted[column] ? raw.replaceAll('""', '"') : raw);
  }

  texts(): string[] {
    const texts = [];
    for (let column = 0; column < this.filled; column++) texts.push(this.text(column));
    return texts;
  }

  /** Where the cell opened at `opening` closes; -1 if its quotes are text, as in `"Oak" park`. */
  private closingQuote(opening: number): number {
    const { bytes, separatorByte } = this;
    let lines = 0;
    for (let at = opening + 1; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === LF || (byte === CR && bytes[at + 1] !== LF)) lines++;
      if (byte !== QUOTE) continue;
      if (bytes[at + 1] === QUOTE) {
        at++;
        continue;
      }
      let after = at + 1;
      while (bytes[after] === SPACE || (bytes[after] === TAB && separatorByte !== TAB)) after++;
      const next = after < bytes.length ? bytes[after] : LF;
      if (next !== separatorByte && next !== LF && next !== CR) return -1;
      this.nextLine += lines;
      return at;
    }
    throw new FileError('unclosed-quote', 'A quotation mark is opened but not closed.', this.line);
  }
}
