import { describeRefusal } from '@/lib/core/basics/describe-refusal';
import { dateOrderIn } from '@/lib/core/formats/birth-date';
import { columnName } from '@/lib/core/formats/sheet/cell-name';
import { type Reading, readTable } from '@/lib/core/formats/sheet/read';
import { hasForeignHashes } from '@/lib/domain/voters/identifying-number';
import { findClashes } from '@/lib/domain/voters/roll/roll-clashes';
import { type Decisions, matchVoters, nearMatches } from '@/lib/domain/voters/roll/same-person';
import { createStage, planChanges, stage } from '@/lib/domain/voters/roll/staged-roll';
import type { Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { type ImportReport, MAX_PROBLEMS, type Problem, reportOn, SAMPLE_ROWS } from '../report';
import { columnOf, rollLayout, rollReader } from './read-roll';

// Prisma's debugging history holds on to the last hundred statements, so each is kept small.
const CHARACTERS_PER_STATEMENT = 150_000;
const PROGRESS_STEP = 0.01;
const DAY_FIRST =
  'No date of birth shows whether the day or the month comes first, and 3/4/1985 is read as 3 April. If the month comes first, write the dates as 1985-03-04.';

export interface ComparedRoll {
  readonly report: ImportReport;
  readonly lastRow: number;
}

/** A report is stored, and a national number may be in any cell of a row that has gone wrong. */
function withoutNumbers(problem: Problem): Problem {
  const value = problem.code === 'bad-number' ? '' : problem.value.replace(/\d/g, '#');
  return { ...problem, value };
}

/** Stages the file in `tx` and says what importing it would do. Throws if it cannot be read. */
export async function compareRoll(
  tx: Transaction,
  round: Round,
  { file, reading }: { file: Uint8Array; reading: Reading },
  decisions: Decisions,
  onProgress: (done: number) => Promise<void>,
): Promise<ComparedRoll> {
  const table = readTable(file, rollLayout(round), reading);
  if (await hasForeignHashes(round.id, tx)) {
    const unreadable = describeRefusal({ code: 'roll-other-secret' });
    return { report: reportOn(table, [], { unreadable }), lastRow: 0 };
  }
  const holdsNumbers = table.columns.has('nationalNumber') || table.columns.has('documentNumber');
  const districts = await tx.district.findMany({ where: { roundId: round.id } });
  const readEntry = rollReader(round, table.columns, districts);
  const problems: Problem[] = [];
  const sample: string[][] = [];
  const dateOrders = new Set<ReturnType<typeof dateOrderIn>>();
  let batch = '';
  let [rows, lastRow, problemCount, shown] = [0, 0, 0, 0];

  await createStage(tx);
  for (const row of table.rows()) {
    const entry = readEntry(row);
    dateOrders.add(dateOrderIn(row.peek('birthDate')));
    problemCount += row.problems.length;
    if (problems.length < MAX_PROBLEMS) {
      problems.push(...(holdsNumbers ? row.problems.map(withoutNumbers) : row.problems));
    }
    if (rows++ < SAMPLE_ROWS) {
      const district = districts.find(({ id }) => id === entry.districtId)?.name;
      const cells = [entry.row, entry.externalId, entry.name, entry.email, entry.address, district];
      sample.push(cells.map((cell) => String(cell ?? '')));
    }
    lastRow = entry.row;
    batch += (batch && ',') + JSON.stringify(entry);
    if (batch.length < CHARACTERS_PER_STATEMENT) continue;
    await stage(tx, `[${batch}]`);
    batch = '';
    if (row.share - shown >= PROGRESS_STEP) await onProgress((shown = row.share));
  }
  await stage(tx, `[${batch}]`);

  await matchVoters(tx, round, decisions);
  const { updated, unchanged } = await planChanges(tx, round);
  const near = await nearMatches(tx, MAX_PROBLEMS);
  const clashes = await findClashes(tx, round, MAX_PROBLEMS);
  for (const { row, field, code, value } of clashes) {
    const at = table.columns.get(columnOf(field));
    problems.push({ row, cell: at === undefined ? undefined : columnName(at) + row, code, value });
  }
  const unusedDistrict = districts.length === 0 && table.columns.has('district');
  const report = reportOn(table, problems, {
    added: rows - updated - unchanged,
    updated,
    unchanged,
    problemCount: problemCount + (clashes[0]?.total ?? 0),
    sample,
    ...(near.total > 0 && { nearMatches: near.first, nearMatchCount: near.total }),
  });
  const ignoredColumns = [...report.ignoredColumns, ...(unusedDistrict ? ['district'] : [])];
  const isOrderGuessed = dateOrders.has('either') && !dateOrders.has('day-first');
  const warnings = [...report.warnings, ...(isOrderGuessed ? [DAY_FIRST] : [])];
  return { report: { ...report, ignoredColumns, warnings }, lastRow };
}
