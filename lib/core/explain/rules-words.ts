import { raisesByIncrement } from '@/lib/core/counting/catalog';
import type { BallotType } from '@/lib/core/counting/election';
import type { CountOptions, Rule } from '@/lib/core/counting/options';
import { isZero } from './amounts';
import { ORDER, type Words } from './words';

/** A frozen budget, a draft's settings and a report all have these. */
export interface Rules {
  readonly ballotType: BallotType;
  readonly options: CountOptions;
  readonly projects: readonly { readonly id: string; readonly name: string }[];
}

/** Everything that the options decide, in the order in which it happens, before any ballot is cast. */
export function rulesInWords(words: Words, rules: Rules): string {
  const { t } = words;
  const { options, ballotType } = rules;
  const { rule, utility, comparison } = options;
  if (options.decisions) return `${t('decisions.method')} ${ties(words, options)}`;
  const countsPoints =
    ballotType === 'ranked' &&
    rule !== 'ear' &&
    (rule === 'greedy' || utility !== 'lexicographic' || options.minScore !== undefined);
  return [
    ruleText(words, rule, options),
    (rule === 'mes' || rule === 'ees') && t('method.order', { order: ORDER[utility] }),
    options.lastFit && t('rules.lastFit', { part: words.part(options.lastFit) }),
    countsPoints && t('rules.borda'),
    ...thresholds(words, rules),
    ...groups(words, rules),
    ...completion(words, options),
    comparison !== 'none' && rule !== 'greedy' && t('rules.comparison'),
    comparison !== 'none' && rule !== 'greedy' && t('method.betterOff', { comparison }),
    ...lastStepsInWords(words, { ...options, lastFit: undefined }),
    ties(words, options),
  ]
    .filter(Boolean)
    .join(' ');
}

export function ruleText({ t }: Words, rule: Rule, { misfit }: CountOptions): string {
  return t(misfit === 'stop' ? 'method.greedyStops' : `method.${rule}`);
}

export function lastStepsInWords({ t, part }: Words, options: CountOptions): string[] {
  const { lastFit, topUp, lastPart } = options;
  return [
    lastFit && t('rules.lastFit', { part: part(lastFit) }),
    topUp && t('rules.topUp'),
    lastPart && t('rules.lastPart'),
  ].filter((sentence) => typeof sentence === 'string');
}

function thresholds({ t, part, formats }: Words, { options, ballotType }: Rules): unknown[] {
  const { minSupport, minScore, minShare, minCostShare } = options;
  const score = (total: string): string =>
    t(ballotType === 'approval' ? 'votes' : 'points', {
      count: Number(total),
      shown: formats.number(total, 18),
    });
  return [
    minSupport > 1 && t('rules.minSupport', { minimum: minSupport }),
    minScore && !isZero(minScore) && t('rules.minScore', { score: score(minScore) }),
    minShare && t('rules.minShare', { part: part(minShare) }),
    minCostShare && t('rules.minCostShare', { part: part(minCostShare) }),
  ];
}

function groups({ t, amount, part }: Words, { options, projects }: Rules): string[] {
  const nameOf = new Map(projects.map(({ id, name }) => [id, name]));
  const named = (ids: readonly string[]): { names: string } => ({
    names: ids.map((id) => t('rules.quoted', { name: nameOf.get(id) ?? id })).join(', '),
  });
  const { withdrawn = [], divisible } = options;
  return [
    ...(withdrawn.length > 0 ? [t('rules.withdrawn', named(withdrawn))] : []),
    ...options.categoryCaps.map(({ category, cap }) =>
      t('rules.cap', { category, cap: amount(cap) }),
    ),
    ...options.exclusiveGroups.map((group) => t('rules.exclusive', named(group))),
    ...options.substituteGroups.map(({ projects, factors }) =>
      t('rules.substitutes', { ...named(projects), factors: factors.map(part).join(', ') }),
    ),
    ...(divisible.length > 0 ? [t('rules.divisible', named(divisible))] : []),
  ];
}

function completion({ t, amount }: Words, options: CountOptions): unknown[] {
  const { rule, completion, stop, start, increment } = options;
  const raises = raisesByIncrement(completion);
  return [
    raises && start === 'whole' && t('rules.startWhole'),
    raises && t('rules.add1', { increment: amount(increment), stop }),
    completion === 'add-opt' && t('rules.addOpt'),
    completion === 'add-opt-skip' && t('rules.addOptSkip'),
    rule !== 'greedy' && ['utilitarian', 'add1u'].includes(completion) && t('rules.utilitarian'),
  ];
}

function ties({ t, inSeats }: Words, { ties }: CountOptions): string {
  const beforeListed = ties.includes('listed') ? ties.slice(0, ties.indexOf('listed')) : ties;
  const order = [...beforeListed, 'listed' as const]
    .filter((tie) => !inSeats || (tie !== 'cheapest' && tie !== 'dearest'))
    .map((tie) => t(`rules.tie.${tie}`));
  return t('rules.ties', { order: order.join(t('rules.then')) });
}
