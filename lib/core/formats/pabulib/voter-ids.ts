import { quoted } from '../file-error';
import type { RowScanner } from '../row-scanner';
import type { Warnings } from '../warnings';

/** A 53-bit hash of a voter id, by which repeats are found without making a million strings. */
export function voterKey(bytes: Uint8Array, start: number, end: number): number {
  let low = 0;
  let high = 1;
  for (let at = start; at < end; at++) {
    low = Math.imul(low ^ bytes[at], 0x01000193);
    high = Math.imul((high << 5) ^ (high >>> 27) ^ bytes[at], 0x2c1b3c6d);
  }
  return (high >>> 11) * 0x100000000 + (low >>> 0);
}

export function readVoterIds(rows: RowScanner, column: number): string[] {
  const ids = [];
  while (rows.next()) ids.push(rows.text(column));
  return ids;
}

/** `rows` stands before the first ballot, and is read only if two keys are equal. */
export function warnOfRepeatedVoters(
  keys: Float64Array,
  rows: RowScanner,
  column: number,
  warnings: Warnings,
): void {
  const sorted = keys.slice().sort();
  const repeated = new Set<number>();
  for (let i = 1; i < sorted.length; i++) {
    if (sorted[i] === sorted[i - 1]) repeated.add(sorted[i]);
  }
  const seen = new Set<string>();
  for (let ballot = 0; repeated.size > 0 && rows.next(); ballot++) {
    const id = repeated.has(keys[ballot]) && rows.text(column);
    if (!id) continue;
    if (seen.has(id)) {
      const reason = `The voter_id ${quoted(id)} has an earlier ballot too. Both are counted.`;
      warnings.add('repeated-voter', reason, rows.line);
    }
    seen.add(id);
  }
}
