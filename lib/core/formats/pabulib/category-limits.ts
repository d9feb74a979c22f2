import type { Project } from '@/lib/core/counting/election';
import { fromUnits, mostDecimals, toUnits } from '@/lib/core/counting/exact';
import { parseAmount } from '../amount';
import { joinList, splitList } from '../cell-text';
import { quoted } from '../file-error';
import type { Warnings } from '../warnings';
import type { Meta } from './read-meta';
import { CATEGORY_LIMIT_KEYS, type CategoryLimit, type PabulibLimits } from './types';

type Name = keyof typeof CATEGORY_LIMIT_KEYS;
type Categorised = Pick<Project, 'cost' | 'categories'>;

const KEYS = Object.entries(CATEGORY_LIMIT_KEYS) as [Name, string][];

const categoriesOf = (projects: readonly Categorised[]): string[] => [
  ...new Set(projects.flatMap(({ categories = [] }) => categories)),
];

function valueOf(name: Name, text: string): string | number | undefined {
  if (name !== 'maxSumCost') return /^\s*\d{1,9}\s*$/.test(text) ? Number(text) : undefined;
  const parsed = parseAmount(text.trim(), { decimalMark: '.' });
  return parsed.ok ? parsed.value : undefined;
}

/** One value holds for every category, and a list follows `categories`. */
export function readCategoryLimits(
  meta: Meta,
  projects: readonly Categorised[],
  warnings: Warnings,
): Pick<PabulibLimits, 'byCategory'> {
  const given = KEYS.filter(([, key]) => meta.has(key));
  if (given.length === 0) return {};
  const listed = splitList(meta.get('categories')?.text ?? '');
  const limits = new Map<string, CategoryLimit>();
  for (const [name, key] of given) {
    const { text, line } = meta.get(key)!;
    const values = text.split(',').map((item) => valueOf(name, item));
    if (values.includes(undefined) || ![1, listed.length].includes(values.length)) {
      const reason = `${key} ${quoted(text)} is neither one number nor one for each of the ${listed.length} categories in META.`;
      warnings.add('ignored-value', reason, line);
      continue;
    }
    for (const category of categoriesOf(projects)) {
      const value = values[values.length === 1 ? 0 : listed.indexOf(category)];
      if (value === undefined || (name === 'minLength' && value === 0)) continue;
      limits.set(category, { ...limits.get(category), category, [name]: value });
    }
  }
  return limits.size > 0 ? { byCategory: [...limits.values()] } : {};
}

/** A list has no way to leave a category out, so it gets a limit that every ballot meets. */
function noLimit(name: Name, members: readonly Categorised[]): string | number {
  if (name !== 'maxSumCost') return name === 'minLength' ? 0 : members.length;
  const decimals = mostDecimals(members.map(({ cost }) => cost));
  const total = members.reduce((sum, { cost }) => sum + toUnits(cost, decimals), 0n);
  return fromUnits(total, decimals);
}

/** The META lines of these limits. `listed` is the file's `categories`, if it has that already. */
export function categoryLimitMeta(
  { byCategory = [] }: PabulibLimits,
  projects: readonly Categorised[],
  listed: string | undefined,
): Record<string, string> {
  if (byCategory.length === 0) return {};
  const categories = listed ? splitList(listed) : categoriesOf(projects).sort();
  const lines: Record<string, string> = { categories: joinList(categories) };
  for (const [name, key] of KEYS) {
    if (byCategory.every((limit) => limit[name] === undefined)) continue;
    const values = categories.map(
      (category) =>
        byCategory.find((limit) => limit.category === category)?.[name] ??
        noLimit(
          name,
          projects.filter((project) => project.categories?.includes(category)),
        ),
    );
    // Pabulib's own checker wants one number of projects, and a list of costs.
    const isOne = name !== 'maxSumCost' && new Set(values).size === 1;
    lines[key] = String(isOne ? values[0] : values);
  }
  return lines;
}
