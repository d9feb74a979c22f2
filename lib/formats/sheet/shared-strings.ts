import { FileError } from '../file-error';
import { FILE_LIMITS } from '../limits';
import { CellText, readXml } from './xml';
import { damagedWorkbook, type Zip } from './zip';

/** A workbook's table of texts, kept as bytes: as strings, a large roll's would fill the heap. */
export function readSharedStrings(zip: Zip, path?: string): (index: number) => string {
  let pool = new Uint8Array(1 << 16);
  const ends = [0];
  const encoder = new TextEncoder();
  const decoder = new TextDecoder();
  const cell = new CellText();

  const add = (text: string): void => {
    const start = ends[ends.length - 1];
    if (start > FILE_LIMITS.bytes || ends.length > 2 * FILE_LIMITS.rows) {
      throw new FileError('too-large', 'The workbook holds too much text.');
    }
    const room = start + text.length * 3;
    if (room > pool.length) {
      const larger = new Uint8Array(Math.ceil(room * 1.5));
      larger.set(pool);
      pool = larger;
    }
    ends.push(start + encoder.encodeInto(text, pool.subarray(start)).written);
  };

  if (path) {
    readXml(zip, path, {
      open: (tag) => cell.open(tag),
      text: (text) => cell.text(text),
      close: (tag) => (tag === 'si' ? add(cell.take()) : cell.close(tag)),
    });
  }
  return (index) => {
    if (!(index >= 0 && index + 1 < ends.length)) throw damagedWorkbook();
    return decoder.decode(pool.subarray(ends[index], ends[index + 1]));
  };
}
