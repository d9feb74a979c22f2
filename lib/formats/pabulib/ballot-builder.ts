import type { Ballots } from '../../counting/election';
import { FileError, quoted } from '../file-error';
import { FILE_LIMITS } from '../limits';

/** Collects ballots mark by mark into the flat arrays of `Ballots`. */
export class BallotBuilder {
  count = 0;
  /** How many ballots name each project. */
  readonly tally: Uint32Array;
  private marks = 0;
  private starts = new Uint32Array(1 << 12);
  private projects = new Uint32Array(1 << 14);
  private points?: Float64Array<ArrayBuffer>;
  private pointDecimals = 0;
  /** For each project, the place just after its latest mark. */
  private readonly lastMark: Uint32Array;

  constructor(projectCount: number, withPoints: boolean) {
    this.tally = new Uint32Array(projectCount);
    this.lastMark = new Uint32Array(projectCount);
    if (withPoints) this.points = new Float64Array(this.projects.length);
  }

  /** Whether the ballot being built names the project already. */
  has(project: number): boolean {
    return this.lastMark[project] > this.starts[this.count];
  }

  /** Marks a project; false if the ballot had it already. */
  mark(project: number, line: number): boolean {
    if (this.has(project)) return false;
    if (this.marks === this.projects.length) this.growMarks(line);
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

  endBallot(line: number): void {
    if (this.count === FILE_LIMITS.ballots) {
      throw new FileError('too-large', `There are over ${FILE_LIMITS.ballots} ballots.`, line);
    }
    if (++this.count === this.starts.length) {
      this.starts = copied(this.starts, new Uint32Array(this.count * 2));
    }
    this.starts[this.count] = this.marks;
  }

  finish(): Ballots {
    return {
      starts: this.starts.slice(0, this.count + 1),
      projects: this.projects.slice(0, this.marks),
      ...(this.points && { points: this.points.slice(0, this.marks) }),
      ...(this.pointDecimals > 0 && { pointDecimals: this.pointDecimals }),
    };
  }

  private growMarks(line: number): void {
    if (this.marks === FILE_LIMITS.marks) {
      throw new FileError('too-large', `The ballots hold over ${FILE_LIMITS.marks} marks.`, line);
    }
    const length = Math.min(this.marks * 2, FILE_LIMITS.marks);
    this.projects = copied(this.projects, new Uint32Array(length));
    if (this.points) this.points = copied(this.points, new Float64Array(length));
  }
}

export function copied<T extends Uint32Array | Float64Array>(from: T, to: T): T {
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
