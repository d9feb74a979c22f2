import type { ElectionBudget, ElectionDefinition } from '@/lib/domain/ballots/election-definition';
import type { BoxTotals } from '@/lib/domain/imports/report';
import type { Transaction } from '@/lib/platform/db/transaction';
import { earlierBallots } from './earlier-ballots';
import type { PaperVoting } from './paper-voting';
import { budgetFinder, paperReader, type Row } from './read-batch-row';
import { type PlannedRows, type RowChecks, sampleOf, type VoterRow } from './row-checks';
import { type AnonymousPaper, mayVoteOn } from './store-paper-ballots';
import { isTyped } from './typed-ballot';

/** What a clerk types for a paper that is invalid, or that a voter took and did not hand in. */
const SPOILED = /^(spoiled|spoilt)$/i;

const hasVoter = (row: Row): boolean => row.peek('voter') !== '';

/** A ballot box's file lists its voters and its papers, and never both in one row. */
export function isBallotBox(rows: readonly Row[]): boolean {
  const marks = rows.filter(hasVoter);
  const isApart = marks.every((row) => !isTyped(row.peek('vote')));
  return isApart && marks.length > 0 && marks.length < rows.length;
}

interface Paper extends AnonymousPaper {
  readonly row: Row;
  readonly isSpoiled: boolean;
}

/** Marks the voters off, and takes the papers only if each budget has as many as it has voters. */
export async function planBallotBox(
  tx: Transaction,
  { definition, key }: PaperVoting,
  rows: readonly Row[],
  checks: RowChecks,
): Promise<PlannedRows> {
  const paperRows = rows.filter((row) => !hasVoter(row));
  const papers = readPapers(definition, paperRows, checks);
  const inBox = definition.budgets.filter((one) => papers.some(({ budget }) => budget === one));
  const marks = readMarks(definition, rows.filter(hasVoter), inBox, checks);
  const ballots = marks.map(({ ballot }) => ballot);
  await checks.admit(marks, ballots);
  const earlier = await earlierBallots(tx, key, ballots);
  // Leaving the row out, as a named batch does, would let this voter's second paper count.
  marks.forEach(({ row, ballot }, at) => {
    if (earlier[at] === 'paper') row.report('voter', 'has-paper', ballot.budget.name);
  });

  // While a row cannot be read, the totals would differ for that reason alone.
  const box = checks.problems().length === 0 ? reconcile(definition, marks, papers) : undefined;
  const anonymous = papers.filter(({ isSpoiled }) => !isSpoiled);
  const sample = [
    ...marks.map(({ row, voter, ballot }, at) => [
      ...sampleOf(row, ballot, voter),
      earlier[at] === 'no' ? 'marked' : 'online',
    ]),
    ...papers.map((paper) => [...sampleOf(paper.row, paper), paper.isSpoiled ? 'spoiled' : 'no']),
  ];
  const updated = earlier.filter((cast) => cast === 'online').length;
  return { outcome: { added: anonymous.length, updated, box, sample }, ballots, anonymous };
}

function readPapers(
  { budgets, settings }: ElectionDefinition,
  rows: Row[],
  checks: RowChecks,
): Paper[] {
  const readPaper = paperReader(budgets);
  return rows.flatMap((row) => {
    const paper = readPaper(row);
    if (!paper) return [];
    if (settings.acrossBudgets?.allowance?.budgets.includes(paper.budget.id)) {
      row.report('vote', 'box-allowance', paper.budget.name);
    }
    const typed = row.peek('vote');
    const isSpoiled = SPOILED.test(typed) && !paper.budget.projects.some(({ id }) => id === typed);
    const read = isSpoiled ? { ...paper, choices: [] } : checks.validPaper(row, paper);
    return [{ ...(read ?? paper), row, isSpoiled }];
  });
}

/** A row that names no budget marks its voter off on all their budgets that the box has papers of. */
function readMarks(
  definition: ElectionDefinition,
  rows: Row[],
  inBox: readonly ElectionBudget[],
  checks: RowChecks,
): VoterRow[] {
  const budgetNamed = budgetFinder(definition.budgets);
  return rows.flatMap((row) => {
    const voter = checks.voterIn(row);
    if (!voter) return [];
    const named = row.text('budget');
    const isTheirs = (budget: ElectionBudget): boolean =>
      (!budget.districtId || !!voter.districtId) && mayVoteOn(definition, voter, budget);
    const budgets = named ? [budgetNamed(named) ?? []].flat() : inBox.filter(isTheirs);
    if (budgets.length === 0) row.report('budget', named ? 'unknown-budget' : 'not-in-box');
    return budgets.map((budget) => {
      checks.onlyOnce(row, voter, budget);
      return { row, voter, ballot: { voterId: voter.id, budget, choices: [], markOnly: true } };
    });
  });
}

function reconcile(
  { budgets }: ElectionDefinition,
  marks: VoterRow[],
  papers: Paper[],
): BoxTotals[] {
  return budgets.flatMap((budget) => {
    const voters = marks.filter((mark) => mark.ballot.budget === budget);
    const found = papers.filter((paper) => paper.budget === budget);
    if (found.length > voters.length) found.at(-1)!.row.report('vote', 'box-surplus', budget.name);
    if (found.length < voters.length) voters.at(-1)!.row.report('voter', 'box-short', budget.name);
    const spoiled = found.filter(({ isSpoiled }) => isSpoiled).length;
    const totals = { marked: voters.length, ballots: found.length - spoiled, spoiled };
    return voters.length + found.length > 0
      ? [{ budget: budget.id, name: budget.name, ...totals }]
      : [];
  });
}
