import type { RowScanner } from '../row-scanner';
import type { BallotBuilder } from './ballot-builder';
import { voterKey } from './voter-ids';

const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const COMMA = 44;
const ZERO = 48;
const MAX_STATES = 0xffff;
const MAX_POINT_DIGITS = 9;

interface CleanLayout {
  readonly voter: number;
  readonly vote: number;
  /** -1 if points are not read. */
  readonly points: number;
  readonly width: number;
  readonly idTrie: Uint16Array;
}

/**
 * The project ids as a table of states by bytes. State 0 is the dead end and 1 the start; a
 * state's entry for a comma holds its project plus one. Ids left out are found as text instead.
 */
export function idTrieOf(ids: readonly string[]): Uint16Array {
  const encoder = new TextEncoder();
  const spellings = ids.map((id) => encoder.encode(/["\n]|^'/.test(id) ? '' : id));
  const room = spellings.reduce((sum, bytes) => sum + bytes.length, 2);
  const trie = new Uint16Array(Math.min(room, MAX_STATES) * 256);
  let states = 2;
  spellings.forEach((bytes, project) => {
    if (!bytes.length || states + bytes.length > MAX_STATES || project >= MAX_STATES) return;
    let state = 1;
    for (const byte of bytes) state = trie[state * 256 + byte] ||= states++;
    trie[state * 256 + COMMA] = project + 1;
  });
  return trie;
}

/**
 * Takes ballots for as long as they are written plainly: no quotes or stray spaces, known
 * projects named once, whole points. Nearly every byte of a real file passes through here, so it
 * is one loop that the engine compiles once. It stops before any other row and never complains.
 */
export function takeCleanRows(rows: RowScanner, layout: CleanLayout, ballots: BallotBuilder): void {
  const { bytes } = rows;
  const { starts, projects, points, voterKeys, tally, lastMark } = ballots;
  const { voter, vote, points: pointsColumn, width, idTrie } = layout;
  const separator = rows.separator.charCodeAt(0);
  const scale = 10 ** ballots.pointDecimals;
  const size = rows.lastLineEnd;
  let { count, marks } = ballots;
  let rowStart = rows.position;

  scan: while (rowStart < size && count < voterKeys.length) {
    const firstMark = marks;
    let pointed = marks;
    let at = rowStart;
    let column = 0;
    let byte = separator;
    for (; byte === separator; column++) {
      if (column === vote) {
        do {
          let state = 1;
          while ((byte = bytes[at++]) !== COMMA && byte !== separator && byte > CR) {
            state = idTrie[(state << 8) | byte];
          }
          const project = idTrie[(state << 8) | COMMA] - 1;
          if (project < 0 || lastMark[project] > firstMark) break scan;
          projects[marks++] = project;
          lastMark[project] = marks;
          tally[project]++;
        } while (byte === COMMA && byte !== separator);
      } else if (column === pointsColumn) {
        do {
          const start = at;
          let value = 0;
          while ((byte = bytes[at++]) >= ZERO && byte <= ZERO + 9) value = value * 10 + byte - ZERO;
          if (at - 1 === start || at - 1 - start > MAX_POINT_DIGITS) break scan;
          points![pointed++] = value * scale;
        } while (byte === COMMA && byte !== separator);
      } else {
        const start = at;
        while ((byte = bytes[at++]) !== separator && byte > CR && byte !== QUOTE);
        if (column === voter) {
          const last = bytes[at - 2];
          if (at - 1 === start || bytes[start] === SPACE || last === SPACE || last > 127)
            break scan;
          voterKeys[count] = voterKey(bytes, start, at - 1);
        }
      }
    }
    if ((byte !== LF && byte !== CR) || column !== width) break;
    if (pointsColumn >= 0 && pointed !== marks) break;
    rowStart = byte === CR && bytes[at] === LF ? at + 1 : at;
    starts[++count] = marks;
  }
  rows.skip(count - ballots.count, rowStart);
  ballots.resumeAt(count, marks);
}
