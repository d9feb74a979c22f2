import type { Amount } from '@/lib/core/counting/election';
import type { CategoryCap } from '@/lib/core/counting/options';
import { parseAmount } from '../amount';
import { FileError, quoted } from '../file-error';
import type { PabulibFile } from './types';

/** The total of votes or points that the file's city asked of a winner. */
export function thresholdOfFile(file: Pick<PabulibFile, 'meta'>): Amount {
  const key = 'min_project_score_threshold';
  return amountOf(key, metaValue(file, key));
}

/** The file's budget for each category. One that no project is in has nothing to cap. */
export function capsOfFile(file: Pick<PabulibFile, 'meta' | 'projects'>): CategoryCap[] {
  const key = 'budget_per_category';
  const amounts = metaValue(file, key).split(',');
  const categories = metaValue(file, 'categories').split(',');
  if (amounts.length !== categories.length) {
    const reason = `META has ${categories.length} categories but ${amounts.length} in ${key}.`;
    throw new FileError('bad-value', reason);
  }
  const used = new Set(file.projects.flatMap((project) => project.categories ?? []));
  const caps = categories
    .map((category, at) => ({ category: category.trim(), cap: amountOf(key, amounts[at]) }))
    .filter(({ category }) => used.has(category));
  if (caps.length > 0) return caps;
  throw new FileError('bad-value', 'No project is in any of the categories that META lists.');
}

function metaValue({ meta }: Pick<PabulibFile, 'meta'>, key: string): string {
  const value = meta[key];
  if (value === undefined) throw new FileError('missing-value', `META has no "${key}" to apply.`);
  return value;
}

function amountOf(key: string, text: string): Amount {
  const parsed = parseAmount(text.trim(), { decimalMark: '.' });
  if (parsed.ok) return parsed.value;
  throw new FileError('bad-value', `${quoted(text)} in ${key} is not a number.`);
}
