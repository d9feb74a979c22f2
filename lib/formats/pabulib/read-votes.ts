import { FileError, quoted } from '../file-error';
import { projectFinder } from '../project-finder';
import type { RowScanner } from '../row-scanner';
import type { Warnings } from '../warnings';
import { BallotBuilder, parsePoints } from './ballot-builder';
import { ByteKeys } from './byte-keys';
import type { Entry } from './read-meta';
import { extraCells, type Header, readHeader } from './sections';
import { VoterIdCheck } from './voter-ids';

const COMMA = 44;
const ZERO = 48;
const SAFE_DIGITS = 15;

export interface VotesSetup {
  readonly ids: readonly string[];
  readonly withPoints: boolean;
  readonly defaultScore?: Entry;
  /** Filled with the voter ids, if given. */
  readonly voterIds?: string[];
}

/**
 * Reads the VOTES section. A cleanly written cell is read from its bytes; any other is read
 * again as text, which is also where every error and warning comes from.
 */
export class VotesReader {
  private readonly ballots: BallotBuilder;
  private readonly header: Header<'voter_id' | 'vote' | 'points'>;
  private readonly idKeys: ByteKeys;
  private readonly findProject: (id: string) => number | undefined;
  /** The current row's projects as written, repeats included; the first `length` are valid. */
  private readonly chosen: number[] = [];
  private length = 0;
  private readonly wholePoints: number[] = [];

  constructor(
    private readonly rows: RowScanner,
    private readonly setup: VotesSetup,
    private readonly warnings: Warnings,
  ) {
    const { ids, withPoints } = setup;
    const columns = ['voter_id', 'vote', 'points'] as const;
    this.header = readHeader(rows, 'VOTES', withPoints ? columns : columns.slice(0, 2), []);
    this.ballots = new BallotBuilder(ids.length, withPoints);
    this.findProject = projectFinder(ids);
    this.idKeys = keysOf(ids);
  }

  read(): BallotBuilder {
    const { rows, ballots, chosen } = this;
    const { at, width } = this.header;
    const { withPoints, voterIds, defaultScore } = this.setup;
    const unlisted =
      withPoints && defaultScore && parsePoints(defaultScore.text, defaultScore.line);
    const voters = new VoterIdCheck(rows);

    while (rows.next()) {
      if (rows.filled > width) throw extraCells(rows, width);
      if (rows.width <= at.vote) this.noteShortRow();
      voters.note(at.voter_id);
      voterIds?.push(rows.text(at.voter_id));
      if (!this.readCleanVote(at.vote)) this.readVote(at.vote);
      for (let i = 0; i < this.length; i++) {
        if (!ballots.mark(chosen[i], rows.line)) this.noteRepeat(chosen[i]);
      }
      if (withPoints && !this.readCleanPoints(at.points)) this.readPoints(at.points);
      if (unlisted && unlisted[0] > 0) this.scoreUnlisted(...unlisted);
      ballots.endBallot(rows.line);
    }
    voters.warnOfRepeats(this.warnings);
    return ballots;
  }

  private readCleanVote(column: number): boolean {
    const { rows, chosen, idKeys } = this;
    if (column >= rows.filled) return false;
    const { bytes } = rows;
    const end = rows.ends[column];
    let length = 0;
    for (let at = rows.starts[column]; at < end; at++) {
      const start = at;
      while (at < end && bytes[at] !== COMMA) at++;
      const project = idKeys.find(bytes, start, at);
      if (project < 0) return false;
      chosen[length++] = project;
    }
    this.length = length;
    return true;
  }

  private readVote(column: number): void {
    this.length = 0;
    for (const id of items(this.rows.text(column))) {
      const project = this.findProject(id);
      if (project === undefined) {
        const reason = `The ballot names the project ${quoted(id)}, which is not in PROJECTS.`;
        throw new FileError('unknown-project', reason, this.rows.line);
      }
      this.chosen[this.length++] = project;
    }
  }

  private readCleanPoints(column: number): boolean {
    const { rows, wholePoints } = this;
    if (column >= rows.filled) return false;
    const { bytes } = rows;
    const end = rows.ends[column];
    let length = 0;
    for (let at = rows.starts[column]; at < end; at++) {
      const start = at;
      let value = 0;
      for (; at < end && bytes[at] !== COMMA; at++) {
        const digit = bytes[at] - ZERO;
        if (digit < 0 || digit > 9) return false;
        value = value * 10 + digit;
      }
      if (at === start || at - start > SAFE_DIGITS) return false;
      wholePoints[length++] = value;
    }
    if (length !== this.length) return false;
    for (let i = 0; i < length; i++) {
      this.ballots.addPoints(this.chosen[i], wholePoints[i], 0, rows.line);
    }
    return true;
  }

  private readPoints(column: number): void {
    const { line } = this.rows;
    const points = items(this.rows.text(column));
    if (points.length !== this.length) {
      const reason = `The ballot has ${this.length} in "vote" but ${points.length} in "points".`;
      throw new FileError('bad-value', reason, line);
    }
    points.forEach((text, i) => {
      this.ballots.addPoints(this.chosen[i], ...parsePoints(text, line), line);
    });
  }

  private scoreUnlisted(digits: number, decimals: number): void {
    const { ballots, rows } = this;
    for (let project = 0; project < this.setup.ids.length; project++) {
      if (ballots.mark(project, rows.line)) ballots.addPoints(project, digits, decimals, rows.line);
    }
  }

  private noteRepeat(project: number): void {
    const counted = this.setup.withPoints ? 'once, with its points added up' : 'once';
    const id = quoted(this.setup.ids[project]);
    const reason = `The ballot repeats the project ${id}. It counts ${counted}.`;
    this.warnings.add('repeated-project', reason, this.rows.line);
  }

  /** Some programs drop the separator before an empty last cell; anything else is damage. */
  private noteShortRow(): void {
    const { rows } = this;
    const text = rows.text(0);
    if (/[\s,;|\0]/.test(text)) {
      const reason = `The row ${quoted(text)} has no ${quoted(rows.separator)} before its vote.`;
      throw new FileError('missing-value', reason, rows.line);
    }
    const reason = `The row ${quoted(text)} has no vote cell. It counts as a blank ballot.`;
    this.warnings.add('short-row', reason, rows.line);
  }
}

/** A trailing comma is harmless, but a gap would shift ranks and points. */
function items(text: string): string[] {
  const list = text.split(',').map((item) => item.trim());
  while (list.at(-1) === '') list.pop();
  return list;
}

function keysOf(ids: readonly string[]): ByteKeys {
  // Quoting and the formula guard change the bytes of these ids, so they get a key
  // that no cell can match and are found as text.
  const plain = ids.map((id, index) => (/["\n]|^'/.test(id) ? `\r\0${index}` : id));
  const bytes = new TextEncoder().encode(`${plain.join(',')},`);
  const keys = new ByteKeys(bytes, ids.length);
  for (let index = 0, start = 0; index < ids.length; index++) {
    const end = bytes.indexOf(COMMA, start);
    keys.add(start, end);
    start = end + 1;
  }
  return keys;
}
