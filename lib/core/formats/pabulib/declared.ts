import { RULE_TRAITS } from '@/lib/core/counting/catalog';
import { toFraction } from '@/lib/core/counting/exact';
import type { CountOptions } from '@/lib/core/counting/options';
import { FileError, quoted } from '../file-error';
import { capsOfFile, thresholdOfFile } from './own-limits';
import type { PabulibFile } from './types';

type Options = Partial<CountOptions>;
export type Declaration = Pick<PabulibFile, 'meta' | 'projects'>;

export interface DeclaredOptions {
  readonly options: Options;
  /** The file declares a rule of its own that is not known here, and plain `greedy` stands in. */
  readonly approximate: boolean;
}

const GREEDY: Options = { rule: 'greedy' };
const EQUAL_SHARES: Options = { rule: 'mes', completion: 'none' };
const ADD1: Options = { rule: 'mes', completion: 'add1', stop: 'overspend' };

/** The values of `rule` that Pabulib defines. */
export const DECLARED_RULES: ReadonlyMap<string, Options> = new Map<string, Options>([
  ['greedy', GREEDY],
  ['greedy-threshold', GREEDY],
  ['greedy-exclusive', GREEDY],
  ['greedy-no-skip', { ...GREEDY, misfit: 'stop' }],
  ['greedy-custom', GREEDY],
  ['equalshares', EQUAL_SHARES],
  ['equalshares-comparison', { ...EQUAL_SHARES, comparison: 'satisfaction' }],
  ['equalshares/add1', ADD1],
  ['equalshares/add1-comparison', { ...ADD1, comparison: 'satisfaction' }],
]);

/** Pabulib keeps a withdrawn project on the ballots, at a cost that no budget reaches. */
const WITHDRAWN_COST = 999_999_999;

const ruleOf = ({ meta }: Declaration): string => meta.rule?.toLowerCase() ?? '';

/** Poznań's `greedy-custom` funds the first misfit from a reserve if 80% of its cost is left. */
export function declaresReserve(file: Declaration): boolean {
  const unit = file.meta.unit?.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return ruleOf(file) === 'greedy-custom' && unit === 'poznan';
}

export function declaresRule(file: Declaration): boolean {
  return DECLARED_RULES.has(ruleOf(file));
}

/**
 * The options that a file's META declares. Those in `given` win, and displace what cannot stand
 * beside them. It never reads who won. Refuses with a `FileError`.
 */
export function declaredOptions(file: Declaration, given: Options = {}): DeclaredOptions {
  const declared = declaresReserve(file)
    ? { ...GREEDY, misfit: 'stop' as const, lastFit: '0.8' }
    : DECLARED_RULES.get(ruleOf(file));
  const rule = given.rule ?? (given.decisions ? 'mes' : (declared?.rule ?? refuseRule(file)));
  const keepsRule = rule === declared?.rule && !given.decisions;
  const chosen = Object.entries(given).filter(([, value]) => value !== undefined);
  const options: Options = {
    ...(keepsRule && declared),
    ...(given.misfit === 'skip' || given.lastPart ? { lastFit: undefined } : {}),
    ...limitsOf(file, given),
    ...Object.fromEntries(chosen),
  };
  return {
    options: { ...options, ...capsAndLeftovers(file, options) },
    approximate: keepsRule && ruleOf(file) === 'greedy-custom' && !declaresReserve(file),
  };
}

function limitsOf(file: Declaration, given: Options): Options {
  const hasThreshold = file.meta.min_project_score_threshold !== undefined;
  const withdrawn = file.projects.filter(({ cost }) => toFraction(cost).equals(WITHDRAWN_COST));
  return {
    ...(hasThreshold && given.minScore === undefined && { minScore: thresholdOfFile(file) }),
    ...(withdrawn.length > 0 && { withdrawn: withdrawn.map(({ id }) => id) }),
  };
}

function capsAndLeftovers(file: Declaration, options: Options): Options {
  const { rule = 'mes', categoryCaps: given = [], misfit, lastFit, seats } = options;
  const caps = file.meta.budget_per_category === undefined ? [] : capsOfFile(file);
  const leftover = file.meta.leftover_budget ?? '';
  const { fundsParts, committeesOnly } = RULE_TRAITS[rule];
  const mayTopUp = caps.length > 0 && misfit !== 'stop' && lastFit === undefined;
  const mayFundPart = !fundsParts && !committeesOnly && (seats ?? lastFit) === undefined;
  return {
    categoryCaps: [
      ...caps.filter(({ category }) => !given.some((cap) => cap.category === category)),
      ...given,
    ],
    topUp: options.topUp ?? (mayTopUp && /^fund (additional|further) projects/i.test(leftover)),
    lastPart: options.lastPart ?? (mayFundPart && /^partially fund one/i.test(leftover)),
  };
}

function refuseRule({ meta: { rule } }: Declaration): never {
  if (rule === undefined) throw new FileError('missing-value', 'META has no "rule" to apply.');
  const known = [...DECLARED_RULES.keys()].join(', ');
  const reason = `The file declares the rule ${quoted(rule)}, which does not say how to count.`;
  throw new FileError('bad-value', `${reason} These do: ${known}.`);
}
