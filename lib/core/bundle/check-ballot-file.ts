import { Decimal } from '@/lib/core/election/amounts';
import type { StandingBudget } from '@/lib/core/election/frozen-settings';
import { tidyText } from '@/lib/core/formats/cell-text';
import { categoryLimitMeta } from '@/lib/core/formats/pabulib/category-limits';
import {
  CATEGORY_LIMIT_KEYS,
  LIMIT_KEYS,
  type PabulibFile,
  type PlainLimit,
} from '@/lib/core/formats/pabulib/types';
import { type Finding, firstFew, shown } from './findings';
import { pabulibLimits } from './pabulib-meta';
import { givesWinners, nearestRule } from './pabulib-rule';

const INCONSISTENCIES = ['count-mismatch', 'votes-mismatch', 'repeated-project', 'short-row'];

const sameAmount = (a: string, b: string): boolean => new Decimal(a).eq(b);

export function listsSameProjects({ projects }: PabulibFile, budget: StandingBudget): boolean {
  return String(projects.map(({ id }) => id)) === String(budget.projects.map(({ id }) => id));
}

/** That what the Pabulib file says of the election is what was frozen and what was published. */
export function checkBallotFile(
  file: PabulibFile,
  budget: StandingBudget,
  funded: readonly string[],
): Finding[] {
  const findings: Finding[] = [];
  const differs = (setting: string, found: unknown, expected: unknown): void => {
    findings.push({
      code: 'setting-differs',
      setting,
      found: shown(found),
      expected: shown(expected),
    });
  };
  const { budget: amount, ballotType } = file.election;
  if (!sameAmount(amount, budget.amount)) differs('budget', amount, budget.amount);
  if (ballotType !== budget.ballotType) differs('vote_type', ballotType, budget.ballotType);
  const { rule = '' } = file.meta;
  const nearest = nearestRule(budget.options);
  const isTrue =
    [nearest, 'unknown'].includes(rule) ||
    givesWinners(file.election, file, { funded, options: budget.options });
  if (!isTrue) differs('rule', file.meta.rule, nearest);
  const limits = pabulibLimits(budget);
  for (const [name, key] of Object.entries(LIMIT_KEYS)) {
    const expected = limits[name as PlainLimit];
    if (file.meta[key] !== expected?.toString()) differs(key, file.meta[key], expected);
  }
  const byCategory = categoryLimitMeta(limits, budget.projects, file.meta.categories);
  for (const key of Object.values(CATEGORY_LIMIT_KEYS)) {
    if (file.meta[key] !== byCategory[key]) differs(key, file.meta[key], byCategory[key]);
  }

  for (const { code, message: reason } of file.warnings) {
    if (INCONSISTENCIES.includes(code)) findings.push({ code: 'file-inconsistent', reason });
  }
  if (!listsSameProjects(file, budget)) findings.push({ code: 'projects-differ' });
  const frozen = new Map(budget.projects.map((project) => [project.id, project]));
  const selected = new Set(funded);
  for (const { id: project, cost, name = '', question = '', selected: marked } of file.projects) {
    const expected = frozen.get(project);
    if (!expected) continue;
    if (!sameAmount(cost, expected.cost)) {
      findings.push({ code: 'cost-differs', project, found: cost, expected: expected.cost });
    }
    if (name !== tidyText(expected.name)) findings.push({ code: 'name-differs', project });
    if (question !== tidyText(expected.question ?? ''))
      differs('question', question, expected.question);
    if (marked !== selected.has(project)) findings.push({ code: 'selected-differs', project });
  }
  return firstFew(findings);
}
