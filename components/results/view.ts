import { findProject, type ReportProject } from '@/lib/core/explain/report';
import type { BudgetReport, RoundReport } from '@/lib/core/explain/round-report';
import { decodePathPart } from '@/lib/web/http/decode-path-part';

export type View =
  | { readonly name: 'overview' | 'your-share' | 'downloads' | 'report' | 'record' }
  | { readonly name: 'steps' | 'comparison'; readonly budget: BudgetReport }
  | { readonly name: 'project'; readonly budget: BudgetReport; readonly project: ReportProject };

/** What every view is given. `base` is the overview's address, or `#` on the counting page. */
export interface ViewProps {
  round: RoundReport;
  base: string;
}

export interface BudgetViewProps extends ViewProps {
  budget: BudgetReport;
}

export interface ProjectViewProps extends BudgetViewProps {
  project: ReportProject;
}

/** A document stands alone on paper, without the page's heading. */
export const isDocument = (view?: View): boolean =>
  view?.name === 'report' || view?.name === 'record';

export const overviewHref = (base: string): string => (base === '#' ? '#/' : base);

export function projectHref(base: string, id: string): string {
  return `${base}/projects/${encodeURIComponent(id)}`;
}

export function budgetHref(
  { round, base, budget }: BudgetViewProps,
  page: 'steps' | 'comparison',
): string {
  return `${base}/${page}${budget === round.budgets[0] ? '' : `/${encodeURIComponent(budget.id)}`}`;
}

/** The view that the still encoded parts of an address after `base` name, if they name one. */
export function findView(round: RoundReport, path: readonly string[] = []): View | undefined {
  if (path.length === 0) return { name: 'overview' };
  if (path.length > 2) return undefined;
  const [name, id] = path.map(decodePathPart) as [string, string?];
  if (name === 'steps' || name === 'comparison') {
    const budget = round.budgets.find((candidate) => id === undefined || candidate.id === id);
    return budget && { name, budget };
  }
  if (id === undefined) {
    if (name === 'record') return round.status === 'file' ? undefined : { name };
    const isPage = name === 'downloads' || name === 'report' || name === 'your-share';
    return isPage ? { name } : undefined;
  }
  for (const budget of name === 'projects' ? round.budgets : []) {
    const project = findProject(budget.report, id);
    if (project) return { name: 'project', budget, project };
  }
  return undefined;
}
