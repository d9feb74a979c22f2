import type { Amount, BallotType } from '@/lib/core/counting/election';
import type { CountOptions } from '@/lib/core/counting/options';
import type { Identification } from './identification';
import type { AcrossBudgets } from './across-budgets';
import { limitsForProjects, type BallotLimits } from './limits';
import { FORMATS, type Format } from './settings-format';

export interface FrozenProject {
  readonly id: string;
  readonly name: string;
  readonly cost: Amount;
  readonly categories: readonly string[];
  /** In a round of decisions, the question that it answers. */
  readonly question?: string;
}

export type Leftover =
  { readonly to: 'budget'; readonly budget: string } | { readonly to: 'highest-turnout' };

export type Origin = Readonly<Partial<Record<'country' | 'unit' | 'district' | 'subunit', string>>>;

export interface FrozenBudget {
  readonly id: string;
  readonly name: string;
  /** `null` on a citywide budget. */
  readonly district: string | null;
  /** The districts that its district lies within, nearest first. Absent if there are none. */
  readonly within?: readonly string[];
  readonly amount: Amount;
  readonly ballotType: BallotType;
  readonly limits: BallotLimits;
  readonly options: CountOptions;
  /** The options that change if the ballots take the rule past its limits. */
  readonly fallback?: Pick<CountOptions, 'rule' | 'utility' | 'completion'>;
  /** Where the money goes that this budget leaves unspent. */
  readonly leftover?: Leftover;
  /** What a district's turnout is measured against, where leftovers depend on it. */
  readonly residents?: number;
  /** The ballots that came with its Pabulib file, and how many of them pass a maximum. */
  readonly imported?: { readonly ballots: number; readonly overLimit: number };
  /** Where its Pabulib file says that the election was held. */
  readonly origin?: Origin;
  /** In the order of the last tie-break. */
  readonly projects: readonly FrozenProject[];
}

/** All that decides a round besides its ballots. Its fingerprint is the SHA-256 of its JSON. */
export interface FrozenSettings {
  readonly format: Format;
  readonly city: string;
  /** Absent if the city had named none. */
  readonly country?: string;
  readonly timeZone: string;
  readonly slug: string;
  readonly name: string;
  readonly currency: string;
  readonly openedAt: string;
  readonly votingClosesAt: string | null;
  /** For how many days after the deadline paper can be keyed in. Absent if none. */
  readonly latePaperDays?: number;
  /** Drawn by lot, or kept from an imported file so that the file's own result is reproduced. */
  readonly projectOrder: 'lot' | 'file';
  readonly separateTrackers: boolean;
  /** The close must log the ballots' hashes, and a reason if it is early. Not in the first release. */
  readonly hashedAtClose?: true;
  /** The Ed25519 key that will sign the audit bundle, in hexadecimal. */
  readonly publicKey: string;
  readonly access: Identification & {
    readonly codes: boolean;
    readonly email: 'off' | 'roll' | 'open';
    readonly oidc: boolean;
    readonly districtChoice: boolean;
  };
  readonly acrossBudgets?: AcrossBudgets;
  readonly budgets: readonly FrozenBudget[];
}

/** A budget as voters and the count see it once withdrawals are taken into account. */
export interface StandingBudget extends FrozenBudget {
  /** Left out of `projects` and `options`. */
  readonly withdrawn: readonly string[];
}

export function parseFrozenSettings(json: string): FrozenSettings {
  const settings = JSON.parse(json) as FrozenSettings;
  if (!FORMATS.includes(settings.format)) {
    throw new Error(`These settings have format ${settings.format}, which needs a newer version.`);
  }
  return settings;
}

/** Drops what the options say about projects and categories that are not on the ballot. */
export function optionsForProjects(
  options: CountOptions,
  projects: readonly FrozenProject[],
): CountOptions {
  const ids = new Set(projects.map(({ id }) => id));
  const categories = new Set(projects.flatMap((project) => project.categories));
  const present = (group: readonly string[]): string[] => group.filter((id) => ids.has(id));
  const { withdrawn = [], ...others } = options;
  return {
    ...others,
    ...(present(withdrawn).length > 0 && { withdrawn: present(withdrawn) }),
    categoryCaps: options.categoryCaps.filter(({ category }) => categories.has(category)),
    exclusiveGroups: options.exclusiveGroups.map(present).filter((group) => group.length > 1),
    substituteGroups: options.substituteGroups
      .map((group) => ({ ...group, projects: present(group.projects) }))
      .filter((group) => group.projects.length > 1),
    divisible: present(options.divisible),
  };
}

export function standingBudgets(
  settings: FrozenSettings,
  amendments: readonly { readonly projectPublicId?: string | null }[],
): StandingBudget[] {
  const gone = new Set(amendments.map((amendment) => amendment.projectPublicId));
  return settings.budgets.map((budget) => {
    const projects = budget.projects.filter(({ id }) => !gone.has(id));
    const withdrawn = budget.projects.map(({ id }) => id).filter((id) => gone.has(id));
    return {
      ...budget,
      projects,
      withdrawn,
      limits: limitsForProjects(budget.limits, projects),
      options: optionsForProjects(budget.options, projects),
    };
  });
}
