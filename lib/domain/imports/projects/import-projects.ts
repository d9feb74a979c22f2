import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { searchTextOf } from '@/lib/domain/projects/search-text';
import { userOf, type Actor } from '@/lib/platform/access/actor';
import { logAction } from '@/lib/platform/log/log-action';
import { refusalToImport } from '../import-kinds';
import { finishImport, withIdleImport } from '../import-record';
import { isSound } from '../report';
import { planProjects } from './plan-projects';

/** Adds every new project of the file, or none. Those without an id get the next numbers. */
export function importProjects(
  actor: Actor,
  importId: string,
  status: 'approved' | 'submitted',
): Promise<Result> {
  return withIdleImport(actor, importId, async (tx, record, round) => {
    if (record.kind !== 'projects') return refuse('not-found');
    const refused = refusalToImport('projects', round);
    if (refused) return refused;
    const { report, additions } = await planProjects(round, importId, tx);
    if (!isSound(report)) return refuse('import-has-problems');

    const roundId = round.id;
    const existing = await tx.project.findMany({ where: { roundId }, select: { publicId: true } });
    const taken = new Set([...existing, ...additions].map(({ publicId }) => publicId));
    let { lastProjectNumber } = round;
    const nextId = (): string => {
      while (taken.has(String(++lastProjectNumber)));
      return String(lastProjectNumber);
    };
    await tx.project.createMany({
      data: additions.map(({ row: _, budget, cost, ...project }) => ({
        ...project,
        roundId,
        budgetId: budget!.id,
        publicId: project.publicId || nextId(),
        searchText: searchTextOf(project),
        status,
        proposedCost: cost,
        cost: status === 'approved' ? cost : null,
      })),
    });
    const categories = [
      ...new Set([...round.categories, ...additions.flatMap((project) => project.categories)]),
    ];
    await tx.round.update({ where: { id: roundId }, data: { lastProjectNumber, categories } });
    await finishImport(tx, importId, report, userOf(actor)?.id);
    await logAction(tx, actor, 'projects.imported', roundId, { added: report.added, status });
    return ok();
  });
}
