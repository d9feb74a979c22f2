import { columnName } from '@/lib/core/formats/sheet/cell-name';
import { readTable } from '@/lib/core/formats/sheet/read';
import type { Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { type ImportReport, MAX_PROBLEMS, type Problem, reportOn, SAMPLE_ROWS } from '../report';
import { ROLL_LAYOUT, rollReader } from './read-roll';
import { countMatches, createStage, findClashes, matchVoters, stage } from './staged-roll';

// Prisma's debugging history holds on to the last hundred statements, so each is kept small.
const CHARACTERS_PER_STATEMENT = 150_000;
const PROGRESS_STEP = 0.01;

/** Stages the file in `tx` and says what importing it would do. Throws if it cannot be read. */
export async function compareRoll(
  tx: Transaction,
  round: Round,
  file: Uint8Array,
  onProgress: (done: number) => Promise<void>,
): Promise<{ report: ImportReport; lastRow: number }> {
  const table = readTable(file, ROLL_LAYOUT);
  const districts = await tx.district.findMany({ where: { roundId: round.id } });
  const readEntry = rollReader(districts);
  const problems: Problem[] = [];
  const sample: string[][] = [];
  let batch = '';
  let [rows, lastRow, problemCount, shown] = [0, 0, 0, 0];

  await createStage(tx);
  for (const row of table.rows()) {
    const entry = readEntry(row);
    problemCount += row.problems.length;
    if (problems.length < MAX_PROBLEMS) problems.push(...row.problems);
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

  await matchVoters(tx, round.id);
  const clashes = await findClashes(tx, round);
  for (const { row, column, code, value } of clashes) {
    const at = table.columns.get(column);
    problems.push({ row, cell: at === undefined ? undefined : columnName(at) + row, code, value });
  }
  const { updated, unchanged } = await countMatches(tx);
  const unusedDistrict = districts.length === 0 && table.columns.has('district');
  const report = reportOn(table, problems, {
    added: rows - updated - unchanged,
    updated,
    unchanged,
    problemCount: problemCount + (clashes[0]?.total ?? 0),
    ignoredColumns: [...table.ignored, ...(unusedDistrict ? ['district'] : [])],
    sample,
  });
  return { report, lastRow };
}
