import type { Amount } from '@/lib/core/counting/election';
import { fullName } from '@/lib/core/election/questions';
import { SHEET_TYPES, type Cell, type Sheet } from '@/lib/core/formats/sheet/sheet';
import { writeCsv } from '@/lib/core/formats/sheet/write-csv';
import { writeXlsx } from '@/lib/core/formats/sheet/write-xlsx';
import { methodOf } from './method-words';
import { explanationOf, projectOutcomeOf } from './project-words';
import { findProject, losersOf, REPORT_FORMAT, stepOf, winnersOf } from './report';
import type { Report, ReportProject } from './report';
import type { BudgetReport, RoundReport } from './round-report';
import type { Words } from './words';

export const DOWNLOAD_TYPES = { ...SHEET_TYPES, json: 'application/json' } as const;
export type DownloadFormat = keyof typeof DOWNLOAD_TYPES;

type ExplainedReport = Omit<Report, 'projects'> & {
  readonly explanation: readonly string[];
  readonly projects: readonly (ReportProject & { readonly explanation: string })[];
};

export type ReportJson = Omit<RoundReport, 'budgets'> & {
  readonly format: typeof REPORT_FORMAT;
  readonly budgets: readonly (Omit<BudgetReport, 'pictures' | 'report'> & {
    readonly report: ExplainedReport;
  })[];
};

type Rows = (budget: BudgetReport, words: Words) => Cell[][];

/** The CSV file is the workbook's sheet of projects. */
export function writeDownload(
  round: RoundReport,
  format: DownloadFormat,
  words: Words,
): Uint8Array<ArrayBuffer> {
  if (format === 'json') return new TextEncoder().encode(JSON.stringify(toJson(round, words)));
  const sheets = sheetsOf(round, words);
  return format === 'csv' ? writeCsv(sheets[0].rows) : writeXlsx(sheets);
}

function toJson(round: RoundReport, words: Words): ReportJson {
  const budgets = round.budgets.map(({ pictures: _, report, ...budget }) => {
    const projects = report.projects.map((project) => ({
      ...project,
      explanation: explanationOf(words, report, project),
    }));
    return { ...budget, report: { ...report, explanation: methodOf(words, report), projects } };
  });
  return { format: REPORT_FORMAT, ...round, budgets };
}

// prettier-ignore
const COLUMNS = {
  projects: ['id', 'project', 'categories', 'cost', 'supporters', 'score', 'outcome', 'awarded', 'step', 'usual', 'start', 'left', 'explanation'],
  summary: ['district', 'rule', 'currency', 'available', 'spent', 'unspent', 'ballots', 'online', 'paper', 'share', 'exactShare', 'reserve'],
  steps: ['step', 'id', 'project', 'awarded', 'budgetLeft', 'payers', 'price'],
  spending: ['id', 'step', 'spentOnId', 'spentOn', 'amount'],
} as const;

function sheetsOf(round: RoundReport, words: Words): Sheet[] {
  const { t } = words;
  const sheet = (name: keyof typeof COLUMNS, rows: Rows): Sheet => ({
    name: t(`table.${name}`),
    rows: [
      [t('table.budget'), ...COLUMNS[name].map((column) => t(`table.${column}`))],
      ...round.budgets.flatMap((budget) => rows(budget, words).map((row) => [budget.name, ...row])),
    ],
  });
  return [
    sheet('projects', projectRows),
    sheet('summary', (budget) => [summaryRow(budget, words, round.currency)]),
    sheet('steps', stepRows),
    sheet('spending', spendingRows),
  ];
}

const numeric = (amount?: Amount): Cell => (amount === undefined ? null : { amount });

const projectRows: Rows = ({ report }, words) => {
  const usual = new Set(report.against.usual.funded);
  return [...winnersOf(report), ...losersOf(report)].map((project) => [
    project.id,
    fullName(project),
    project.categories.join(', '),
    numeric(project.cost),
    project.supporters,
    numeric(project.score),
    words.t(`outcome.${projectOutcomeOf(project)}`),
    numeric(stepOf(report, project)?.amount ?? '0'),
    project.step,
    words.t(usual.has(project.id) ? 'outcome.funded' : 'outcome.lost'),
    numeric(project.purse?.start.rounded),
    numeric(project.purse?.left.rounded),
    explanationOf(words, report, project),
  ]);
};

function summaryRow(budget: BudgetReport, { t }: Words, currency: string): Cell[] {
  const { report, district, turnout } = budget;
  return [
    district,
    t(`rule.${report.method}`),
    currency,
    numeric(report.budget),
    numeric(report.spent),
    numeric(report.unspent),
    report.ballots,
    turnout?.online,
    turnout?.paper,
    numeric(report.shares?.final.rounded),
    report.shares?.final.exact,
    numeric(report.reserve),
  ];
}

const stepRows: Rows = ({ report }) =>
  report.steps.map((step, at) => [
    at + 1,
    step.project,
    fullName(findProject(report, step.project)!),
    numeric(step.amount),
    numeric(step.budgetLeft),
    step.payment?.payers ?? step.payers,
    step.price,
  ]);

const spendingRows: Rows = ({ report }) => {
  const winners = winnersOf(report);
  return report.projects.flatMap(({ id, purse: balance }) =>
    (balance?.spent ?? []).map(([step, amount]) => {
      const winner = winners[step - 1];
      return [id, step, winner.id, fullName(winner), numeric(amount)];
    }),
  );
};
