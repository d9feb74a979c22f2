import { givesShares, raisesByIncrement } from '@/lib/core/counting/catalog';
import type { HelenkaParadox } from '@/lib/core/counting/checks/helenka';
import type { PreparedElection } from '@/lib/core/counting/prepared-election';
import type { Amount, Ratio } from '@/lib/core/counting/election';
import { decimalsOf, toFixedDown, toFraction } from '@/lib/core/counting/exact';
import type { CountOptions } from '@/lib/core/counting/options';
import { limitsProportionality } from '@/lib/core/counting/resolve-options';
import type { CountResult, Exclusion, ShareRaise, Step } from '@/lib/core/counting/result';
import { formatTable, printable, withCommas } from './table';

const STOPPED: Readonly<Record<ShareRaise['stoppedBy'], string>> = {
  'all-funded': 'every project that can win is funded',
  exhaustive: 'no further project fits',
  overspend: 'the next share overspends',
  highest: 'no higher share does better within the budget',
  'no-increase': 'no higher share changes the outcome',
};

const KEPT_OUT: Readonly<Record<Exclusion['reason'], (cause?: string) => string>> = {
  'min-support': () => 'too few supporters',
  'min-score': () => 'too low a score',
  'min-share': () => 'too small a share of the ballots',
  'min-cost-share': () => 'too few supporters for its cost',
  withdrawn: () => 'withdrawn',
  'category-cap': (category) => `over the cap on ${category}`,
  'exclusive-group': (winner) => `${winner} was funded instead`,
  substitute: () => 'its supporters have enough substitutes',
};

const ADDED_BY: Readonly<Record<Step['by'], string>> = {
  rule: '',
  utilitarian: 'top-up',
  comparison: '',
  reserve: 'with the reserve',
  'top-up': 'top-up with the caps lifted',
  'last-part': 'gets what was left',
  'most-votes': 'most votes on an open question',
};

const COLUMNS = [
  { title: '#', numeric: true },
  { title: 'Project' },
  { title: 'Cost', numeric: true },
  { title: 'Supporters', numeric: true },
  { title: 'Note' },
  { title: 'Name' },
];

/** A count's result for people to read in a terminal. */
export function reportCount(
  prepared: PreparedElection,
  result: CountResult,
  currency = '',
): string {
  const { election, supporters } = prepared;
  const { decisions } = prepared.options;
  const seats = decisions || prepared.options.seats;
  const figure = (value: Amount | Ratio): string =>
    withCommas(
      toFixedDown(toFraction(value), Math.max(2, value.includes('/') ? 0 : decimalsOf(value))),
    );
  const money = (value: Amount | Ratio): string => printable(`${figure(value)} ${currency}`);
  const indexes = new Map(election.projects.map(({ id }, index) => [id, index]));
  const row = (place: string, id: string, note: string): string[] => {
    const index = indexes.get(id)!;
    const { cost, name = '', question } = election.projects[index];
    const title = decisions ? `${question}: ${name || id}` : name;
    return [
      place,
      id,
      seats ? '' : figure(cost),
      withCommas(supporters[index].voters),
      note,
      title,
    ];
  };

  const { options, funded, excluded, raise, comparison, reserve, stoppedAt } = result;
  const winners = funded.map((id, at) => row(String(at + 1), id, noteOn(id, result)));
  const keptOut = excluded.map(({ project, reason, cause }) =>
    row('', project, KEPT_OUT[reason](cause)),
  );
  const summary = [
    decisions
      ? `Decided ${funded.length} of ${election.budget} questions.`
      : seats
        ? `Filled ${funded.length} of ${seats} seats from ${election.projects.length} candidates.`
        : `Funded ${funded.length} of ${election.projects.length} projects for ${money(result.spent)}, ` +
          `out of ${money(election.budget)}.`,
    stoppedAt !== undefined && `The count stopped at ${printable(stoppedAt)}, which did not fit.`,
    reserve && `A reserve pays the excess of ${money(reserve)}.`,
    seats || !givesShares(options.rule) ? '' : `Each voter's share: ${money(result.share)}.`,
    raise &&
      !seats &&
      (raise.from === result.share
        ? `It was not raised, since ${STOPPED[raise.stoppedBy]}.`
        : `It was raised from ${money(raise.from)} until ${STOPPED[raise.stoppedBy]}.`),
    comparison &&
      `${withCommas(comparison.preferRule)} voters prefer ${options.rule} and ` +
        `${withCommas(comparison.preferGreedy)} prefer greedy, so ` +
        (comparison.replaced ? "greedy's outcome is the result." : 'the outcome stands.'),
    options.rule !== 'greedy' &&
      limitsProportionality(options) &&
      !decisions &&
      'Thresholds, caps or exclusive groups apply, so proportionality is not guaranteed.',
  ];
  return [
    `${withCommas(result.ballots)} ${election.ballotType} ballots. ${describe(options)}.`,
    winners.length > 0 && formatTable(COLUMNS, winners),
    keptOut.length > 0 && `Kept out by a limit:\n${formatTable(COLUMNS, keptOut)}`,
    summary.filter(Boolean).join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

export function describeHelenka(paradox: HelenkaParadox, currency = ''): string {
  const money = (amount: Amount): string => printable(`${withCommas(amount)} ${currency}`);
  return (
    `${money(paradox.unspent)} is unspent because project ${printable(paradox.project)}, with ` +
    `${withCommas(paradox.supporters)} supporters, misses by ${money(paradox.shortfall)}.\n` +
    'This is known as the Helenka paradox. The rule bos is made to avoid it: try --rule bos.'
  );
}

function describe(options: CountOptions): string {
  const { misfit, lastFit, topUp, lastPart, decisions } = options;
  const further = [
    misfit && `misfit ${misfit}`,
    lastFit && `last fit ${lastFit}`,
    topUp && 'top-up',
    lastPart && 'last part',
    decisions && 'decisions',
  ];
  return [describeRule(options), ...further].filter(Boolean).join(', ');
}

function describeRule({ rule, utility, completion, stop, start, increment }: CountOptions): string {
  if (rule === 'greedy') return 'Rule greedy';
  const add1 = raisesByIncrement(completion)
    ? ` (start ${start}, increment ${increment}, stop ${stop})`
    : '';
  if (!givesShares(rule)) return `Rule ${rule}, completion ${completion}`;
  return `Rule ${rule}, utility ${utility}, completion ${completion}${add1}`;
}

function noteOn(id: string, { steps, fractions }: CountResult): string {
  const step = steps.find(({ project }) => project === id);
  const part = fractions && toFraction(fractions[id]);
  return [
    step && ADDED_BY[step.by],
    part?.lt(1) && `${toFixedDown(part.mul(100), 1)}% funded`,
    part?.lt(1) && stretchesOf(id, steps),
    step?.covered && 'bought by overspending',
    step?.tiedWith && `tied with ${step.tiedWith.join(', ')}`,
  ]
    .filter(Boolean)
    .join('; ');
}

/** The funded stretches of a project, left to right, with those that touch joined. */
function stretchesOf(id: string, steps: readonly Step[]): string {
  const intervals = steps
    .flatMap(({ project, interval }) => (project === id && interval ? [interval] : []))
    .sort((a, b) => toFraction(a.from).compare(toFraction(b.from)));
  const figure = (end: Ratio): string => toFixedDown(toFraction(end), 2);
  return intervals
    .map(({ from, to }, at) => {
      const opening = intervals[at - 1]?.to === from ? '' : `${figure(from)} to `;
      return opening + (intervals[at + 1]?.from === to ? '' : `${figure(to)}, `);
    })
    .join('')
    .slice(0, -2);
}
