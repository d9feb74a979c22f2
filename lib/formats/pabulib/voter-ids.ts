import { quoted } from '../file-error';
import type { RowScanner } from '../row-scanner';
import type { Warnings } from '../warnings';
import { copied } from './ballot-builder';
import { ByteKeys } from './byte-keys';

/** Notes where each voter id lies, to warn of any that has two ballots. */
export class VoterIdCheck {
  /** Start, end and line of each id. */
  private places = new Uint32Array(3 << 12);
  private length = 0;
  /** Most files list voters in order, which rules out repeats without a table. */
  private ascending = true;

  constructor(private readonly rows: RowScanner) {}

  note(column: number): void {
    const { bytes, starts, ends, filled, line } = this.rows;
    if (column >= filled || starts[column] === ends[column]) return;
    const start = starts[column];
    const end = ends[column];
    if (this.length === this.places.length) {
      this.places = copied(this.places, new Uint32Array(this.length * 2));
    }
    const { places, length } = this;
    if (this.ascending && length > 0) {
      let before = places[length - 3];
      let order = end - start - (places[length - 2] - before);
      for (let at = start; order === 0 && at < end; at++) order = bytes[at] - bytes[before++];
      this.ascending = order > 0;
    }
    places[length] = start;
    places[length + 1] = end;
    places[length + 2] = line;
    this.length += 3;
  }

  warnOfRepeats(warnings: Warnings): void {
    if (this.ascending) return;
    const { places, length } = this;
    const seen = new ByteKeys(this.rows.bytes, length / 3);
    const decoder = new TextDecoder();
    for (let at = 0; at < length; at += 3) {
      if (seen.add(places[at], places[at + 1])) continue;
      const id = quoted(decoder.decode(this.rows.bytes.subarray(places[at], places[at + 1])));
      const reason = `The voter_id ${id} has an earlier ballot too. Both are counted.`;
      warnings.add('repeated-voter', reason, places[at + 2]);
    }
  }
}
