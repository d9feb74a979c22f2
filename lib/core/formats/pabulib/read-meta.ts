import type { Amount } from '@/lib/core/counting/election';
import { parseAmount } from '../amount';
import { nameKey } from '../cell-text';
import { FileError, quoted } from '../file-error';
import type { RowScanner } from '../row-scanner';
import type { Warnings } from '../warnings';
import { nextRowBefore } from './sections';
import { CATEGORY_LIMIT_KEYS, LIMIT_KEYS, type PabulibLimits, type VoteType } from './types';

/** A value with the line that it came from. */
export interface Entry {
  readonly text: string;
  readonly line: number;
}
export type Meta = ReadonlyMap<string, Entry>;

const VOTE_TYPES: readonly VoteType[] = [
  'approval',
  'choose-1',
  'cumulative',
  'scoring',
  'ordinal',
];
const DECISIVE_KEYS = [
  'budget',
  'vote_type',
  'default_score',
  'min_project_score_threshold',
  'categories',
  'budget_per_category',
  ...Object.values(LIMIT_KEYS),
  ...Object.values(CATEGORY_LIMIT_KEYS),
];
const MAX_ENTRIES = 10_000;

export function readMeta(rows: RowScanner): Meta {
  const heading = rows.texts().map(nameKey);
  const keyAt = Math.max(heading.indexOf('key'), 0);
  const valueAt = heading.includes('value') ? heading.indexOf('value') : 1;
  const valueIsLast = valueAt === heading.length - 1;
  const meta = new Map<string, Entry>();

  let more = heading.includes('key') ? nextRowBefore(rows, 'PROJECTS') : true;
  for (; more; more = nextRowBefore(rows, 'PROJECTS')) {
    const key = rows.text(keyAt).toLowerCase().replace(/\s+/g, '_');
    // Comments often hold a separator with no quotes around them.
    const text = valueIsLast
      ? rows.texts().slice(valueAt).join(rows.separator)
      : rows.text(valueAt);
    if (!text) continue;
    const earlier = meta.get(key);
    if (earlier && earlier.text !== text && DECISIVE_KEYS.includes(key)) {
      const reason = `"${key}" was already given another value on line ${earlier.line}.`;
      throw new FileError('duplicate', reason, rows.line);
    }
    if (meta.size === MAX_ENTRIES) throw new FileError('too-large', 'META is too long.', rows.line);
    if (!earlier) meta.set(key, { text, line: rows.line });
  }
  return meta;
}

/** `endLine` is where META ends, which is where the missing line would go. */
export function requireEntry(meta: Meta, key: string, endLine: number): Entry {
  const entry = meta.get(key);
  if (!entry) throw new FileError('missing-value', `META ends with no "${key}".`, endLine);
  return entry;
}

export function readVoteType({ text, line }: Entry): VoteType {
  const voteType = VOTE_TYPES.find((type) => nameKey(type) === nameKey(text));
  if (voteType) return voteType;
  const reason = `The vote_type ${quoted(text)} is not one of ${VOTE_TYPES.join(', ')}.`;
  throw new FileError('bad-value', reason, line);
}

/** A count or a number of points; one that cannot be read draws a warning. */
export function readNumber(meta: Meta, key: string, warnings: Warnings): number | undefined {
  const entry = meta.get(key);
  if (!entry) return undefined;
  // A count has no decimals, so 6.586 of them is thousands. Points are read as on the ballots.
  const text = key.endsWith('_points')
    ? entry.text
    : entry.text.replace(/^([1-9]\d{0,2})[.,](\d{3})$/, '$1$2');
  const parsed = parseAmount(text, /\.\d{3}$/.test(text) ? { decimalMark: '.' } : {});
  if (parsed.ok) return Number(parsed.value);
  warnings.add('ignored-value', `${key} ${quoted(entry.text)} is not a number.`, entry.line);
  return undefined;
}

export function readLimits(
  meta: Meta,
  voteType: VoteType,
  readAmount: (entry: Entry, what: string) => Amount,
  warnings: Warnings,
): PabulibLimits {
  const limits: Record<string, number | Amount> = voteType === 'choose-1' ? { maxLength: 1 } : {};
  for (const [name, key] of Object.entries(LIMIT_KEYS)) {
    const entry = meta.get(key);
    if (!entry) continue;
    const isMoney = key.endsWith('_cost') && /\d/.test(entry.text);
    const value = isMoney ? readAmount(entry, key) : readNumber(meta, key, warnings);
    if (value !== undefined) limits[name] = value;
  }
  return limits;
}
