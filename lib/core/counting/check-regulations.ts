import { RULE_TRAITS } from './catalog';
import type { BallotType, Project } from './election';
import { isAmount, isRatio, toFraction } from './exact';
import { invalid, quoted, unsuitable, type Option } from './option-errors';
import type { CountOptions } from './options';

/** Refuses a stop, a reserve, a top-up, a last part or a relative threshold that cannot work. */
export function checkRegulations(options: CountOptions): void {
  checkPart('minShare', 'The minimum share of the ballots', options.minShare, 1);
  checkPart('minCostShare', 'The minimum share by cost', options.minCostShare);
  checkPart('lastFit', 'The part of its cost that the last project needs', options.lastFit, 1);

  const { rule, completion, misfit, lastFit, topUp, lastPart, seats } = options;
  const stop = lastFit === undefined ? 'misfit' : 'lastFit';
  if (misfit && rule !== 'greedy') {
    unsuitable(stop, `Only greedy stops at a project that does not fit; ${rule} does not.`);
  }
  if (misfit && (topUp || completion === 'utilitarian')) {
    const reason = 'A top-up would fund the very projects that the stop at a misfit leaves out.';
    unsuitable(topUp ? 'topUp' : 'completion', `${reason} Choose one of the two.`);
  }
  if (lastFit !== undefined && lastPart) {
    const reason = 'The last project is funded either whole from a reserve or in part.';
    unsuitable('lastPart', `${reason} Choose one of the two.`);
  }
  if (topUp && !RULE_TRAITS[rule].takesLimits) {
    unsuitable('topUp', `The top-up lifts category caps, which ${rule} cannot apply.`);
  }
  if (lastPart && RULE_TRAITS[rule].fundsParts) {
    unsuitable('lastPart', `${rule} funds parts of projects in its own way.`);
  }
  const fillsSeats = seats !== undefined || RULE_TRAITS[rule].committeesOnly;
  if (fillsSeats && (lastPart || lastFit !== undefined)) {
    unsuitable(lastPart ? 'lastPart' : 'lastFit', 'A seat cannot be filled in part or added.');
  }
}

function checkPart(option: Option, name: string, value: unknown, most?: number): void {
  if (value === undefined) return;
  if (!isAmount(value) && !isRatio(value)) {
    invalid(option, `${name} must be like 0.1 or 1/3, not ${quoted(value)}.`);
  }
  if (most !== undefined && toFraction(value).gt(most)) {
    invalid(option, `${name} is at most ${most}, not ${quoted(value)}. Write 80% as 0.8.`);
  }
}

/** Decisions are counted in one way only, and every project has to belong to a question. */
export function checkDecisions(
  options: CountOptions,
  ballotType: BallotType,
  projects: readonly Project[] = [],
): void {
  if (ballotType !== 'approval') {
    unsuitable('decisions', `Decisions need approval ballots, and these are ${ballotType}.`);
  }
  const others: [Option, string, boolean][] = [
    ['rule', `the rule ${options.rule}`, options.rule !== 'mes'],
    ['completion', `the completion ${options.completion}`, options.completion !== 'none'],
    ['comparison', 'a comparison step', options.comparison !== 'none'],
    ['seats', 'seats', options.seats !== undefined],
    ['categoryCaps', 'category caps', options.categoryCaps.length > 0],
    ['exclusiveGroups', 'further exclusive groups', options.exclusiveGroups.length > 0],
    ['substituteGroups', 'substitute groups', options.substituteGroups.length > 0],
    ['topUp', 'a top-up', options.topUp === true],
    ['lastPart', 'a last part', options.lastPart === true],
  ];
  for (const [option, name, used] of others) {
    if (used) unsuitable(option, `Decisions are counted by mes alone, and cannot take ${name}.`);
  }
  const stray = projects.find(({ question }) => typeof question !== 'string' || question === '');
  if (stray) {
    unsuitable('decisions', `Every option needs a question, and ${quoted(stray.id)} has none.`);
  }
}
