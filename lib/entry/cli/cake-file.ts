import type { ApprovedPart } from '@/lib/core/counting/cake';
import { AMOUNT_PROBLEMS } from '@/lib/core/formats/amount';
import { FileError, quoted } from '@/lib/core/formats/file-error';
import type { PabulibFile } from '@/lib/core/formats/pabulib/read';
import { projectFinder } from '@/lib/core/formats/project-finder';
import { readTable } from '@/lib/core/formats/sheet/read';
import { decimalMarkOf } from '@/lib/core/formats/sheet/table-row';
import { readInput } from './election-file';

const LAYOUT = {
  headings: {
    voter: ['voter_id', 'voter'],
    project: ['project_id', 'project'],
    from: ['from'],
    to: ['to'],
  },
  required: [['voter'], ['project'], ['from'], ['to']],
} as const;

const PROBLEMS: Readonly<Record<string, string>> = {
  ...AMOUNT_PROBLEMS,
  'extra-cells': 'has no heading above it',
  'error-value': 'is a spreadsheet error',
  uncalculated: 'is a formula with no stored value',
  'merged-amount': 'is merged with the cell above',
  date: 'has been turned into a date',
  rounded: 'has been rounded by a spreadsheet',
};

/** Reads the parts of projects that the voters of an election approve, from a spreadsheet. */
export function readCakeFile(path: string, file: PabulibFile): ApprovedPart[] {
  try {
    return readParts(readInput(path), file);
  } catch (error) {
    throw error instanceof FileError ? new Error(`${path}: ${error.message}`) : error;
  }
}

function readParts(bytes: Uint8Array, { voterIds = [], projects }: PabulibFile): ApprovedPart[] {
  const ballots = new Map<string, number | undefined>();
  voterIds.forEach((id, ballot) => ballots.set(id, ballots.has(id) ? undefined : ballot));
  const findProject = projectFinder(projects.map(({ id }) => id));
  const table = readTable(bytes, LAYOUT);
  for (const { message } of table.warnings) console.error(`warning: ${message}`);
  const rows = [...table.rows()];
  const mark = decimalMarkOf(rows, 'to') ?? decimalMarkOf(rows, 'from');

  return rows.map((row) => {
    const refuse = (reason: string): never => {
      throw new FileError('bad-value', reason, row.number);
    };
    const [voter, project] = [row.id('voter'), row.id('project')];
    const [from = '', to = ''] = [row.amount('from', mark), row.amount('to', mark)];
    const [problem] = row.problems;
    if (problem?.code === 'hidden-row') refuse('The row is hidden. Show it or delete it.');
    if (problem) refuse(`${quoted(problem.value)} in ${problem.cell} ${PROBLEMS[problem.code]}.`);
    const at = findProject(project) ?? refuse(`The election has no project ${quoted(project)}.`);
    const ballot =
      ballots.get(voter) ??
      refuse(
        `The election has ${ballots.has(voter) ? 'more than one' : 'no'} voter ${quoted(voter)}.`,
      );
    return { ballot, project: projects[at].id, from, to };
  });
}
