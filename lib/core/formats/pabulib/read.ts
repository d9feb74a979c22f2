import type { Amount, BallotType } from '@/lib/core/counting/election';
import { AMOUNT_PROBLEMS, decimalMarksIn, parseAmount } from '../amount';
import { FileError, quoted } from '../file-error';
import { toUtf8 } from '../text';
import { Warnings } from '../warnings';
import { readCategoryLimits } from './category-limits';
import {
  type Entry,
  type Meta,
  readLimits,
  readMeta,
  readNumber,
  readVoteType,
  requireEntry,
} from './read-meta';
import { type ProjectRow, readProjects } from './read-projects';
import { readVotes } from './read-votes';
import { openMeta } from './sections';
import type { PabulibFile, VoteType } from './types';

export { FileError } from '../file-error';
export type { FileWarning } from '../warnings';
export type { PabulibFile, PabulibLimits, PabulibProject, VoteType } from './types';

export interface ReadOptions {
  readonly voterIds?: boolean;
  /** The code page of a file that is not Unicode, such as `windows-1250`. Guessed if absent. */
  readonly encoding?: string;
}

const BALLOT_TYPE: Readonly<Record<VoteType, BallotType>> = {
  approval: 'approval',
  'choose-1': 'approval',
  cumulative: 'cardinal',
  scoring: 'cardinal',
  ordinal: 'ranked',
};

/** Reads a Pabulib (`.pb`) file, or throws a `FileError` with the line and the cause. */
export function readPabulib(input: Uint8Array | string, options: ReadOptions = {}): PabulibFile {
  const warnings = new Warnings();
  const bytes = toUtf8(input, warnings, options.encoding);
  const rows = openMeta(bytes);

  const meta = readMeta(rows);
  const budgetEntry = requireEntry(meta, 'budget', rows.line);
  const voteType = readVoteType(requireEntry(meta, 'vote_type', rows.line));
  const ballotType = BALLOT_TYPE[voteType];

  const projectRows = readProjects(rows, warnings);
  refuseNul(bytes.subarray(0, rows.position));
  const readAmount = amountReader([budgetEntry, ...projectRows.map((row) => row.cost)], warnings);
  const budget = readAmount(budgetEntry, 'budget');
  const limits = readLimits(meta, voteType, readAmount, warnings);
  const projects = projectRows.map((row) => ({
    ...row.project,
    cost: readAmount(row.cost, 'cost'),
  }));

  const defaultScore = meta.get('default_score');
  const ids = projects.map((project) => project.id);
  const setup = { ids, withPoints: ballotType === 'cardinal', defaultScore };
  const { votes, voterIds, repeats } = readVotes(rows, setup, warnings);

  checkDeclared(meta, 'num_projects', projects.length, warnings);
  const declared = checkDeclared(meta, 'num_votes', votes.count, warnings);
  if (declared > votes.count && bytes.at(-1) !== 10 && bytes.at(-1) !== 13) {
    const reason = `The file is cut short: it has ${votes.count} ballots, and num_votes is ${declared}.`;
    throw new FileError('truncated', reason, rows.line);
  }
  const scoresAll = setup.withPoints && Number(defaultScore?.text) > 0;
  if (declared === votes.count && !scoresAll)
    checkTally(projectRows, votes.tally, repeats, warnings);

  return {
    election: { budget, ballotType, projects, ballots: votes.finish() },
    voteType,
    meta: Object.fromEntries([...meta].map(([key, entry]) => [key, entry.text])),
    projects,
    limits: { ...limits, ...readCategoryLimits(meta, projects, warnings) },
    warnings: warnings.list(),
    ...(options.voterIds && { voterIds: voterIds() }),
  };
}

/** Among the ballots a NUL is an unknown project. Above them it could pass for part of a name. */
function refuseNul(bytes: Uint8Array): void {
  const at = bytes.indexOf(0);
  if (at < 0) return;
  const line = new TextDecoder().decode(bytes.subarray(0, at)).split(/\r\n?|\n/).length;
  throw new FileError('bad-value', 'This line holds a NUL byte, so the file may be damaged.', line);
}

/** Reads `1,234` as the file's other amounts show; failing that, `1.234` as the format says. */
function amountReader(
  amounts: readonly Entry[],
  warnings: Warnings,
): (entry: Entry, what: string) => Amount {
  const marks = decimalMarksIn(amounts.map((entry) => entry.text));
  const decimalMark = marks.length === 1 ? marks[0] : undefined;
  return ({ text, line }, what) => {
    const value = `The ${what} ${quoted(text)}`;
    const mayBeThousands = /^[1-9]\d{0,2}\.\d{3}$/.test(text) && !marks.includes(',');
    if (mayBeThousands && (marks.length === 0 || text.endsWith('0'))) {
      warnings.add('guessed-decimal', `${value} was read with a decimal point.`, line);
    }
    const parsed = parseAmount(text, { decimalMark: mayBeThousands ? '.' : decimalMark });
    if (parsed.ok) return parsed.value;
    throw new FileError('bad-value', `${value} ${AMOUNT_PROBLEMS[parsed.reason]}.`, line);
  };
}

function checkDeclared(meta: Meta, key: string, found: number, warnings: Warnings): number {
  const declared = readNumber(meta, key, warnings) ?? found;
  if (declared !== found) {
    const reason = `${key} is ${declared} but the file has ${found}. Check that it is complete.`;
    warnings.add('count-mismatch', reason, meta.get(key)?.line);
  }
  return declared;
}

/** Catches ballots that a spreadsheet has rewritten, such as `1,20` saved as `1,2`. */
function checkTally(
  projects: readonly ProjectRow[],
  tally: Uint32Array,
  repeats: Uint32Array,
  warnings: Warnings,
): void {
  const differing = projects
    .map((row, index) => ({ ...row, found: tally[index] }))
    // Some cities count a repeated mark in this column, and some do not.
    .filter(
      ({ declaredVotes, found }, index) =>
        /^\d+$/.test(declaredVotes) &&
        ![found, found + repeats[index]].includes(Number(declaredVotes)),
    );
  if (differing.length === 0) return;
  const { project, declaredVotes, found, cost } = differing[0];
  const others = differing.length > 1 ? `, and ${differing.length - 1} more differ` : '';
  const reason =
    `The project ${quoted(project.id)} lists ${declaredVotes} votes but is on ${found} ` +
    `ballots${others}. The ballots are what is counted.`;
  warnings.add('votes-mismatch', reason, cost.line);
}
