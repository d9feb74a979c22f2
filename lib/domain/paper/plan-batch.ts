import { readInWorker } from '@/lib/domain/imports/read-in-worker';
import { type ImportReport, reportOn } from '@/lib/domain/imports/report';
import { db } from '@/lib/platform/db/client';
import type { Transaction } from '@/lib/platform/db/transaction';
import { type Earlier, earlierBallots } from './earlier-ballots';
import type { PaperVoting } from './paper-voting';
import { isBallotBox, planBallotBox } from './plan-ballot-box';
import { BATCH_LAYOUT, paperReader, type Row } from './read-batch-row';
import { type PlannedRows, type RowChecks, rowChecks, sampleOf } from './row-checks';

interface BatchPlan extends Omit<PlannedRows, 'outcome'> {
  /** Its sample has every row, for the second person to compare with the papers. */
  readonly report: ImportReport;
}

/** What confirming the batch would do. Worked out each time, as it may not be stored in the clear. */
export async function planBatch(
  paperVoting: PaperVoting,
  importId: string,
  tx: Transaction = db(),
): Promise<BatchPlan> {
  const { key } = paperVoting;
  const table = await readInWorker(tx, importId, { kind: 'paper', layout: BATCH_LAYOUT, key });
  if ('report' in table) return { ...table, ballots: [] };
  const { rows } = table;
  const checks = await rowChecks(tx, paperVoting, rows);
  const planner = isBallotBox(rows) ? planBallotBox : planNamedPapers;
  const { outcome, ...planned } = await planner(tx, paperVoting, rows, checks);
  return { ...planned, report: reportOn(table, checks.problems(), outcome) };
}

async function planNamedPapers(
  tx: Transaction,
  { definition, key }: PaperVoting,
  rows: readonly Row[],
  checks: RowChecks,
): Promise<PlannedRows> {
  const readPaper = paperReader(definition.budgets);
  const read = rows.flatMap((row) => {
    const voter = checks.voterIn(row);
    const paper = readPaper(row);
    if (!voter || !paper) return [];
    checks.onlyOnce(row, voter, paper.budget);
    const checked = checks.validPaper(row, paper);
    return checked ? [{ row, voter, ballot: { ...checked, voterId: voter.id } }] : [];
  });

  const ballots = read.map(({ ballot }) => ballot);
  const earlier = await earlierBallots(tx, key, ballots);
  const added = ballots.filter((_, at) => earlier[at] !== 'paper');
  await checks.admit(read, added);
  const sample = read.map(({ row, voter, ballot }, at) => [
    ...sampleOf(row, ballot, voter),
    earlier[at],
  ]);
  const count = (cast: Earlier): number => earlier.filter((found) => found === cast).length;
  return {
    outcome: { added: count('no'), updated: count('online'), unchanged: count('paper'), sample },
    ballots: added,
  };
}
