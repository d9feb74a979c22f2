import { RULE_TRAITS, rulesFor } from './catalog';
import { findEjrPlusViolations, type EjrPlusViolation } from './checks/ejr-plus';
import { satisfactionOf, type Satisfaction } from './checks/satisfaction';
import { fundedPerGroup } from './comparison';
import { prepareElection, type PreparedElection } from './prepared-election';
import { countPrepared } from './count';
import type { Amount, Election } from './election';
import { CountError, type CountErrorCode } from './errors';
import { toFixedDown, toFraction } from './exact';
import type { CountOptions, Rule } from './options';
import type { CountHooks, CountResult } from './result';

/** What one way of counting gives the voters. */
export interface RuleSummary extends Pick<
  CountResult,
  'options' | 'funded' | 'fractions' | 'spent' | 'reserve'
> {
  /** Blank ballots included. */
  readonly votersWithNothing: number;
  /** The mean number of funded projects that a voter supports, parts counting as parts. */
  readonly projectsPerVoter: Amount;
  /** The Gini index of the money spent on each voter's projects: 0 if all get alike, up to 1. */
  readonly inequality: Amount;
  readonly ejrPlusViolations: readonly EjrPlusViolation[];
}

export interface RuleRefusal {
  readonly options: Partial<CountOptions>;
  readonly refused: { readonly code: CountErrorCode; readonly message: string };
}

const DECIMALS = 4;

/**
 * Counts one election in several ways; by default, by each rule that suits it. A way that does not
 * suit the election, or passes a limit, is reported with the reason and does not stop the others.
 */
export function compareRules(
  election: Election,
  ways: readonly Partial<CountOptions>[] = rulesToCompare(election).map((rule) => ({ rule })),
  { onProgress }: CountHooks = {},
): (RuleSummary | RuleRefusal)[] {
  return ways.map((options, at) => {
    try {
      const prepared = prepareElection(election, options);
      const result = countPrepared(prepared, {
        onProgress: ({ done }) => onProgress?.({ done: (at + done) / ways.length }),
      });
      return summarise(prepared, result);
    } catch (error) {
      if (!(error instanceof CountError)) throw error;
      const { code, message } = error;
      if (code !== 'unsuitable-options' && code !== 'limit-exceeded') throw error;
      return { options, refused: { code, message } };
    }
  });
}

/** `greedy` first. `gmes` differs from `mes` only where something is divisible. */
export function rulesToCompare(
  { ballotType, projects }: Election,
  { seats, divisible = [] }: Partial<CountOptions> = {},
): Rule[] {
  const isCommittee = seats !== undefined || projects.every((p) => toFraction(p.cost).equals(1));
  return rulesFor(ballotType)
    .filter((rule) => {
      if (rule === 'gmes') return divisible.length > 0;
      return isCommittee ? !RULE_TRAITS[rule].fundsParts : !RULE_TRAITS[rule].committeesOnly;
    })
    .sort((a, b) => Number(b === 'greedy') - Number(a === 'greedy'));
}

function summarise(prepared: PreparedElection, result: CountResult): RuleSummary {
  const { options, funded, fractions, spent, reserve } = result;
  const satisfaction = satisfactionOf(prepared, result);
  const { spentOn, denominator } = satisfaction;
  const held = fundedPerGroup(prepared, [...spentOn.keys()]);
  let parts = 0n;
  for (const [project, amount] of spentOn) {
    const part = amount > 0n ? amount / prepared.costs[project] : denominator;
    parts += part * BigInt(prepared.supporters[project].voters);
  }
  return {
    options,
    funded,
    ...(fractions && { fractions }),
    spent,
    ...(reserve && { reserve }),
    votersWithNothing: prepared.groups.weights.reduce(
      (sum, weight, group) => (held[group] === 0 ? sum + weight : sum),
      0,
    ),
    projectsPerVoter: rounded(parts, denominator * BigInt(prepared.voters)),
    inequality: gini(prepared, satisfaction),
    ejrPlusViolations: findEjrPlusViolations(prepared, satisfaction),
  };
}

/** The mean difference between two voters, over twice the mean. */
function gini({ groups, voters }: PreparedElection, { amounts, rising }: Satisfaction): Amount {
  let total = 0n;
  let differences = 0n;
  let below = 0;
  for (const group of rising) {
    const weight = groups.weights[group];
    const amount = amounts[group] * BigInt(weight);
    total += amount;
    differences += amount * BigInt(below - (voters - below - weight));
    below += weight;
  }
  return rounded(differences, total * BigInt(voters));
}

function rounded(numerator: bigint, denominator: bigint): Amount {
  const scale = 10n ** BigInt(DECIMALS);
  const nearest =
    denominator > 0n ? (2n * scale * numerator + denominator) / (2n * denominator) : 0n;
  return toFixedDown({ n: nearest, d: scale }, DECIMALS);
}
