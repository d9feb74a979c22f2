import { foldText } from '@/lib/core/basics/text';
import { db } from '@/lib/platform/db/client';
import type { Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { readInWorker, type WholeTable } from '../read-in-worker';
import { type ImportReport, reportOn } from '../report';
import { PROJECT_LAYOUT, type ProjectEntry, readProjects } from './read-projects';

const SHOWN_ROWS = 200;

interface ProjectPlan {
  readonly report: ImportReport;
  readonly additions: readonly ProjectEntry[];
}

/** What importing the file would do to the round as it is now. */
export async function planProjects(
  round: Round,
  importId: string,
  tx: Transaction = db(),
): Promise<ProjectPlan> {
  const table = await readInWorker(tx, importId, { kind: 'projects', layout: PROJECT_LAYOUT });
  return 'report' in table ? { ...table, additions: [] } : plan(tx, round, table);
}

const nameIn = (budgetId: string | undefined, name: string): string =>
  `${budgetId} ${foldText(name)}`;

async function plan(
  tx: Transaction,
  round: Round,
  table: WholeTable<keyof typeof PROJECT_LAYOUT.headings>,
): Promise<ProjectPlan> {
  const where = { roundId: round.id };
  const budgets = await tx.budget.findMany({ where, include: { district: true } });
  const entries = readProjects(table.rows, budgets, round.categories);
  const existing = await tx.project.findMany({
    where,
    select: {
      publicId: true,
      budgetId: true,
      name: true,
      cost: true,
      proposedCost: true,
      status: true,
    },
  });
  const byId = new Map(existing.map((project) => [project.publicId, project]));
  const byName = new Map(
    existing
      .filter(({ status }) => status !== 'draft')
      .map((project) => [nameIn(project.budgetId, project.name), project]),
  );

  // A project is known by its id, or with none, by its name within its budget.
  const firstRows = new Map<string, number>();
  const additions = entries.filter(({ row, publicId, name, budget, cost }) => {
    if (!budget || !cost || !name) return false;
    const named = nameIn(budget.id, name);
    const key = publicId ? 'id' : 'name';
    const earlier = firstRows.get(publicId || named);
    if (earlier) row.report(key, `repeated-${key}`, String(earlier));
    else firstRows.set(publicId || named, row.number);
    if (!firstRows.has(named)) firstRows.set(named, row.number);

    const known = publicId ? byId.get(publicId) : byName.get(named);
    if (!known) return true;
    const sameCost = known.cost?.eq(cost) || known.proposedCost?.eq(cost);
    if (nameIn(known.budgetId, known.name) !== named) row.report('id', 'id-taken');
    else if (!sameCost) row.report('cost', 'cost-differs');
    return false;
  });

  const sample = entries
    .slice(0, SHOWN_ROWS)
    .map(({ row, publicId, name, cost, budget }) =>
      [row.number, publicId, name, cost, budget?.name].map((cell) => String(cell ?? '')),
    );
  const problems = entries.flatMap(({ row }) => row.problems);
  const counts = { added: additions.length, unchanged: entries.length - additions.length };
  return { report: reportOn(table, problems, { ...counts, sample }), additions };
}
