import { completionsFor, RULE_TRAITS, rulesFor, utilitiesFor, whyNotCompletion } from './catalog';
import { checkDecisions, checkRegulations } from './check-regulations';
import type { BallotType, Project } from './election';
import { CountError } from './errors';
import { isAmount, isRatio, toFraction } from './exact';
import { invalid, quoted, unsuitable, type Option } from './option-errors';
import {
  COMPARISONS,
  COMPLETIONS,
  MISFITS,
  RULES,
  STARTS,
  STOPS,
  TIE_BREAKS,
  UTILITIES,
  type CountOptions,
} from './options';

/** A whole seat more for every voter would overspend at once. */
const SEAT_INCREMENT = '0.00001';

/**
 * Fills in the defaults and refuses, with a `CountError`, options that make no sense.
 * Given the projects, it also checks every project id and category that the options name.
 */
export function resolveOptions(
  ballotType: BallotType,
  given: Partial<CountOptions> = {},
  projects?: readonly Project[],
): CountOptions {
  const rule = oneOf('rule', given.rule ?? 'mes', RULES);
  const utilities = utilitiesFor(rule, ballotType);
  if (utilities.length === 0) {
    const others = rulesFor(ballotType).join(', ');
    const reason = `${rule} cannot count ${ballotType} ballots: ${RULE_TRAITS[rule].needs}.`;
    unsuitable('rule', `${reason} These rules can: ${others}.`);
  }
  const completion = given.decisions ? 'none' : completionsFor(rule, ballotType)[0];
  const regulations = regulationsOf(given);
  const options: CountOptions = {
    rule,
    utility: oneOf('utility', given.utility ?? utilities[0], UTILITIES),
    completion: oneOf('completion', given.completion ?? completion, COMPLETIONS),
    stop: oneOf('stop', given.stop ?? 'exhaustive', STOPS),
    start: oneOf('start', given.start ?? 'exact', STARTS),
    increment: given.increment ?? (given.seats === undefined ? '1' : SEAT_INCREMENT),
    comparison: oneOf('comparison', given.comparison ?? 'none', COMPARISONS),
    ties: listOf('ties', given.ties ?? ['cheapest', 'most-votes', 'listed']),
    minSupport: given.minSupport ?? 0,
    ...(given.minScore !== undefined && { minScore: given.minScore }),
    categoryCaps: listOf('categoryCaps', given.categoryCaps ?? []),
    exclusiveGroups: listOf('exclusiveGroups', given.exclusiveGroups ?? []),
    substituteGroups: listOf('substituteGroups', given.substituteGroups ?? []),
    divisible: listOf('divisible', given.divisible ?? []),
    ...(given.seats !== undefined && { seats: given.seats }),
    ...Object.fromEntries(Object.entries(regulations).filter(([, value]) => value !== undefined)),
  };
  for (const [key, value] of Object.entries(given)) {
    if (value !== undefined && !Object.hasOwn(options, key) && !Object.hasOwn(regulations, key)) {
      throw new CountError('invalid-option', `There is no counting option "${key}".`, key);
    }
  }
  checkValues(options);
  checkGroups(options);
  checkCombination(options, ballotType);
  checkRegulations(options);
  if (options.decisions) checkDecisions(options, ballotType, projects);
  checkSeats(options, projects);
  if (projects) checkNames(options, projects);
  return options;
}

/** Each is left undefined where it changes nothing, so that frozen options do not mention it. */
function regulationsOf(given: Partial<CountOptions>): Partial<CountOptions> {
  const { minShare, minCostShare, lastFit } = given;
  const misfit = oneOf(
    'misfit',
    given.misfit ?? (lastFit === undefined ? 'skip' : 'stop'),
    MISFITS,
  );
  if (misfit === 'skip' && lastFit !== undefined) {
    unsuitable(
      'lastFit',
      'The reserve is for the project where the count stops, so it cannot skip misfits.',
    );
  }
  const withdrawn = listOf('withdrawn', given.withdrawn ?? []);
  const switchedOn = (option: 'topUp' | 'lastPart' | 'decisions'): true | undefined => {
    const value = given[option] ?? false;
    if (typeof value === 'boolean') return value || undefined;
    invalid(option, `The option ${option} is true or false, not ${quoted(value)}.`);
  };
  return {
    minShare,
    minCostShare,
    withdrawn: withdrawn.length > 0 ? withdrawn : undefined,
    misfit: misfit === 'stop' ? misfit : undefined,
    lastFit,
    topUp: switchedOn('topUp'),
    lastPart: switchedOn('lastPart'),
    decisions: switchedOn('decisions'),
  };
}

/** Whether limits are in force that can void the guarantee of proportionality. */
export function limitsProportionality(options: CountOptions): boolean {
  return (
    options.minSupport > 1 ||
    Number(options.minScore ?? 0) > 0 ||
    [options.minShare, options.minCostShare].some((part) => part && toFraction(part).gt(0)) ||
    options.withdrawn !== undefined ||
    options.decisions === true ||
    options.categoryCaps.length > 0 ||
    options.exclusiveGroups.length > 0
  );
}

function checkValues({ increment, ties, minSupport, minScore, categoryCaps }: CountOptions): void {
  if (!isAmount(increment) || Number(increment) === 0) {
    invalid('increment', `The increment must be an amount above 0, not ${quoted(increment)}.`);
  }
  for (const tieBreak of ties) oneOf('ties', tieBreak, TIE_BREAKS);
  if (repeated(ties)) invalid('ties', `The tie order names ${repeated(ties)} twice.`);
  if (ties.includes('cheapest') && ties.includes('dearest')) {
    unsuitable('ties', 'Ties can go to the cheapest or to the dearest project, not to both.');
  }
  if (!Number.isSafeInteger(minSupport) || minSupport < 0) {
    invalid('minSupport', `The minimum support must be a whole number, not ${quoted(minSupport)}.`);
  }
  if (minScore !== undefined && !isAmount(minScore)) {
    invalid(
      'minScore',
      `The minimum score must be a decimal of 0 or more, not ${quoted(minScore)}.`,
    );
  }
  for (const { category, cap } of categoryCaps) {
    if (!isAmount(cap)) {
      invalid(
        'categoryCaps',
        `The cap on ${quoted(category)} must be an amount, not ${quoted(cap)}.`,
      );
    }
  }
  const twice = repeated(categoryCaps.map(({ category }) => category));
  if (twice !== undefined) invalid('categoryCaps', `The category "${twice}" has two caps.`);
}

function checkGroups({ exclusiveGroups, substituteGroups }: CountOptions): void {
  for (const group of exclusiveGroups) {
    if (new Set(listOf('exclusiveGroups', group)).size < 2) {
      invalid('exclusiveGroups', 'An exclusive group needs at least two different projects.');
    }
  }
  for (const { projects, factors } of substituteGroups) {
    if (listOf('substituteGroups', projects).length < 2) {
      invalid('substituteGroups', 'A substitute group needs at least two projects.');
    }
    for (const factor of listOf('substituteGroups', factors)) {
      if (!isAmount(factor) && !isRatio(factor)) {
        invalid('substituteGroups', `A factor must be like 1, 0.5 or 1/4, not ${quoted(factor)}.`);
      }
    }
    const values = factors.map(toFraction);
    if (!values[0]?.gt(0) || values.some((value, k) => k > 0 && value.gt(values[k - 1]))) {
      invalid('substituteGroups', 'The factors must start above 0 and never rise: 1, 1/4, 0.');
    }
  }
  const twice = repeated(substituteGroups.flatMap(({ projects }) => projects));
  if (twice !== undefined) {
    invalid('substituteGroups', `Project "${twice}" is named twice in the substitute groups.`);
  }
}

function checkCombination(options: CountOptions, ballotType: BallotType): void {
  const { rule, utility, completion } = options;
  const traits = RULE_TRAITS[rule];
  const checkOffered = (option: Option, value: string, offered: readonly string[]): void => {
    if (offered.includes(value)) return;
    const reason = `${rule} on ${ballotType} ballots does not take the ${option} ${value}.`;
    const why = option === 'completion' ? ` ${whyNotCompletion(completion)}` : '';
    unsuitable(option, `${reason} It takes: ${offered.join(', ')}.${why}`);
  };
  checkOffered('utility', utility, utilitiesFor(rule, ballotType));
  checkOffered('completion', completion, completionsFor(rule, ballotType));

  if (traits.fundsParts && options.comparison !== 'none') {
    unsuitable('comparison', `${rule} funds parts of projects, so it has no comparison step.`);
  }
  if (rule !== 'gmes' && options.divisible.length > 0) {
    unsuitable(
      'divisible',
      `Only gmes tells divisible projects from whole ones; ${rule} does not.`,
    );
  }
  const limits: [Option, string, boolean][] = [
    ['categoryCaps', 'category caps', options.categoryCaps.length > 0],
    ['exclusiveGroups', 'exclusive groups', options.exclusiveGroups.length > 0],
    ['substituteGroups', 'substitute groups', options.substituteGroups.length > 0],
  ];
  for (const [option, name, used] of limits) {
    if (used && !traits.takesLimits) {
      unsuitable(option, `${rule} cannot apply ${name}. Only mes and greedy can.`);
    }
  }
  if (rule === 'mes' && utility === 'lexicographic' && options.substituteGroups.length > 0) {
    unsuitable(
      'substituteGroups',
      'Substitutes scale a utility, and lexicographic has none to scale. Use borda or borda-cost.',
    );
  }
}

function checkSeats({ rule, seats }: CountOptions, projects: readonly Project[] = []): void {
  if (seats !== undefined && (!Number.isSafeInteger(seats) || seats < 1)) {
    invalid('seats', `The number of seats must be a whole number above 0, not ${quoted(seats)}.`);
  }
  if (seats !== undefined || !RULE_TRAITS[rule].committeesOnly) return;
  const priced = projects.find(({ cost }) => !/^0*1(\.0+)?$/.test(cost));
  if (priced) {
    unsuitable(
      'rule',
      `${rule} fills seats and cannot weigh costs, but "${priced.id}" costs ${priced.cost}. ` +
        'Give a number of seats, or a cost of 1 to every candidate.',
    );
  }
}

function checkNames(options: CountOptions, projects: readonly Project[]): void {
  const ids = new Set(projects.map(({ id }) => id));
  const named: [Option, readonly string[]][] = [
    ['exclusiveGroups', options.exclusiveGroups.flat()],
    ['substituteGroups', options.substituteGroups.flatMap((group) => group.projects)],
    ['divisible', options.divisible],
    ['withdrawn', options.withdrawn ?? []],
  ];
  for (const [option, list] of named) {
    for (const id of list) {
      if (!ids.has(id))
        throw new CountError('unknown-project', `No project ${quoted(id)} exists.`, option);
    }
  }
  const categories = new Set(projects.flatMap((project) => project.categories ?? []));
  for (const { category } of options.categoryCaps) {
    if (!categories.has(category)) {
      const message = `No project is in the category ${quoted(category)}.`;
      throw new CountError('unknown-category', message, 'categoryCaps');
    }
  }
}

function oneOf<T extends string>(option: Option, value: T, values: readonly T[]): T {
  if (values.includes(value)) return value;
  invalid(
    option,
    `${quoted(value)} is not a value of ${option}. Choose from: ${values.join(', ')}.`,
  );
}

function listOf<T>(option: Option, value: readonly T[]): readonly T[] {
  if (Array.isArray(value) && !value.includes(null)) return value;
  invalid(option, `The option ${option} needs a list.`);
}

function repeated(values: readonly string[]): string | undefined {
  return values.find((value, at) => values.indexOf(value) < at);
}
