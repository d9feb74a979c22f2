import type { BallotType } from '@/lib/core/counting/election';
import type { CountOptions } from '@/lib/core/counting/options';
import { resolveOptions } from '@/lib/core/counting/resolve-options';

const forShell = (word: string): string =>
  /^[\p{L}\p{N}_.,:/=-]+$/u.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;

/** The flags with which `evenshare count` counts by these options. Most defaults are left out. */
export function optionFlags(ballotType: BallotType, options: CountOptions): string {
  const { rule, completion, seats, decisions } = options;
  const usual = resolveOptions(ballotType, { rule, seats, decisions });
  const unusual = <Name extends keyof CountOptions>(name: Name): CountOptions[Name] | undefined =>
    String(options[name]) === String(usual[name]) ? undefined : options[name];
  const flags: Record<keyof CountOptions, [flag: string, ...values: unknown[]]> = {
    rule: ['rule', rule],
    utility: ['utility', unusual('utility')],
    completion: ['completion', rule === 'mes' ? completion : unusual('completion')],
    stop: ['stop', unusual('stop')],
    start: ['start', unusual('start')],
    increment: ['increment', unusual('increment')],
    comparison: ['comparison', unusual('comparison')],
    ties: ['ties', options.ties.length === 0 ? 'listed' : unusual('ties')],
    minSupport: ['min-support', unusual('minSupport')],
    minScore: ['min-score', options.minScore],
    minShare: ['min-share', options.minShare],
    minCostShare: ['min-cost-share', options.minCostShare],
    withdrawn: ['withdrawn', options.withdrawn],
    categoryCaps: ['cap', ...options.categoryCaps.map(({ category, cap }) => `${category}=${cap}`)],
    exclusiveGroups: ['exclusive', ...options.exclusiveGroups],
    substituteGroups: [
      'substitutes',
      ...options.substituteGroups.map(({ projects, factors }) => `${projects}:${factors}`),
    ],
    divisible: ['divisible', unusual('divisible')],
    seats: ['seats', seats],
    misfit: ['misfit', options.misfit],
    lastFit: ['last-fit', options.lastFit],
    topUp: ['top-up', options.topUp],
    lastPart: ['last-part', options.lastPart],
    decisions: ['decisions', decisions],
  };
  return Object.values(flags)
    .flatMap(([flag, ...values]) =>
      values
        .filter((value) => value !== undefined)
        .map((value) => (value === true ? `--${flag}` : `--${flag} ${forShell(String(value))}`)),
    )
    .join(' ');
}
