import type { Ballots } from '@/lib/core/counting/election';
import { FileError, quoted } from '../file-error';
import { FILE_LIMITS } from '../limits';

/** Collects ballots mark by mark into the flat arrays of `Ballots`. */
export class BallotBuilder {
  count = 0;
  marks = 0;
  pointDecimals = 0;
  projects: Uint32Array;
  points?: Float64Array;
  readonly starts: Uint32Array;
  readonly voterKeys: Float64Array;
  /** How many ballots name each project. */
  readonly tally: Uint32Array;
  /** For each project, the place just after its latest mark. */
  readonly lastMark: Uint32Array;

  /** Makes room for all that `size` bytes can hold; pages never written cost no memory. */
  constructor(projectCount: number, withPoints: boolean, size: number) {
    const room = Math.ceil(size / 2) + 1;
    this.projects = new Uint32Array(room);
    this.points = withPoints ? new Float64Array(room) : undefined;
    this.voterKeys = new Float64Array(Math.min(room, FILE_LIMITS.ballots));
    this.starts = new Uint32Array(this.voterKeys.length + 1);
    this.tally = new Uint32Array(projectCount);
    this.lastMark = new Uint32Array(projectCount);
  }

  /** Carries on after `count` ballots, taking back the marks of an unfinished one. */
  resumeAt(count: number, marksWritten: number): void {
    this.count = count;
    this.marks = this.starts[count];
    for (let at = this.marks; at < marksWritten; at++) {
      this.tally[this.projects[at]]--;
      this.lastMark[this.projects[at]] = 0;
    }
  }

  /** Marks a project; false if the ballot had it already. */
  mark(project: number, line: number): boolean {
    if (this.lastMark[project] > this.starts[this.count]) return false;
    if (this.marks === this.projects.length) this.growMarks(line);
    if (this.points) this.points[this.marks] = 0;
    this.projects[this.marks++] = project;
    this.lastMark[project] = this.marks;
    this.tally[project]++;
    return true;
  }

  /** Adds `digits / 10 ** decimals` points to a project marked on this ballot. */
  addPoints(project: number, digits: number, decimals: number, line: number): void {
    const points = this.points!;
    if (decimals > this.pointDecimals) {
      const factor = 10 ** (decimals - this.pointDecimals);
      for (let at = 0; at < this.marks; at++) points[at] = safe(points[at] * factor, line);
      this.pointDecimals = decimals;
    }
    const scaled =
      decimals === this.pointDecimals ? digits : digits * 10 ** (this.pointDecimals - decimals);
    const at = this.lastMark[project] - 1;
    points[at] = safe(points[at] + scaled, line);
  }

  endBallot(voterKey: number, line: number): void {
    if (this.count === FILE_LIMITS.ballots) {
      throw new FileError('too-large', `There are over ${FILE_LIMITS.ballots} ballots.`, line);
    }
    this.voterKeys[this.count] = voterKey;
    this.starts[++this.count] = this.marks;
  }

  finish(): Ballots {
    return {
      starts: this.starts.slice(0, this.count + 1),
      projects: this.projects.slice(0, this.marks),
      ...(this.points && { points: this.points.slice(0, this.marks) }),
      ...(this.pointDecimals > 0 && { pointDecimals: this.pointDecimals }),
    };
  }

  /** Only a default score makes more marks than the file has bytes. */
  private growMarks(line: number): void {
    if (this.marks >= FILE_LIMITS.marks) {
      throw new FileError('too-large', `The ballots hold over ${FILE_LIMITS.marks} marks.`, line);
    }
    const length = Math.min(this.marks * 2, FILE_LIMITS.marks);
    this.projects = copied(this.projects, new Uint32Array(length));
    if (this.points) this.points = copied(this.points, new Float64Array(length));
  }
}

function copied<T extends Uint32Array | Float64Array>(from: T, to: T): T {
  to.set(from);
  return to;
}

function safe(points: number, line: number): number {
  if (points <= Number.MAX_SAFE_INTEGER) return points;
  throw new FileError('too-large', 'The points have too many digits to count exactly.', line);
}

/** Points as their digits and the number of decimals among them: `2.50` is `[25, 1]`. */
export function parsePoints(text: string, line: number): [digits: number, decimals: number] {
  const match = /^\+?(?=\.?\d)(\d*)(?:\.(\d{0,40}?)0*)?$/.exec(text);
  if (!match) {
    const problem = /^-[\d.]+$/.test(text) ? 'are negative' : 'are not a number';
    throw new FileError('bad-value', `The points ${quoted(text)} ${problem}.`, line);
  }
  const [, whole, fraction = ''] = match;
  if (fraction.length > FILE_LIMITS.pointDecimals) {
    const reason = `The points ${quoted(text)} have over ${FILE_LIMITS.pointDecimals} decimals.`;
    throw new FileError('bad-value', reason, line);
  }
  return [Number(whole + fraction), fraction.length];
}
