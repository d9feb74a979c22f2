import { randomInt } from 'node:crypto';
import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { count, CountError, createElection, resolveOptions } from '@/lib/core/counting';
import type { CountOptions } from '@/lib/core/counting/options';
import { MAX_CANDIDATES } from '@/lib/core/counting/rules/pav';
import { toAmount } from '@/lib/core/election/amounts';
import { isBallotPossible } from '@/lib/core/election/ballot-possible';
import { fallbackFor, fallbackOptions } from '@/lib/core/election/fallback';
import {
  optionsForProjects,
  type FrozenBudget,
  type FrozenProject,
  type FrozenSettings,
} from '@/lib/core/election/frozen-settings';
import { hasOwnWay, identificationOf } from '@/lib/core/election/identification';
import { givesByTurnout, leftoverFault } from '@/lib/core/election/leftovers';
import { limitsForProjects, type BallotLimits } from '@/lib/core/election/limits';
import { formatOfSettings } from '@/lib/core/election/settings-format';
import { waysIn } from '@/lib/core/election/way-strength';
import { linkedBudgets } from '@/lib/domain/budgets/linked-budgets';
import { checkAllowance } from '@/lib/domain/budgets/check-allowance';
import { districtsOf } from '@/lib/domain/budgets/districts';
import { acrossBudgetsOf, withinOf } from '@/lib/domain/rounds/across-budgets';
import { frozenProject } from '@/lib/domain/rounds/frozen-project';
import type { Budget, District, Project, Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { publicKey } from '@/lib/platform/env/signing-key';

type BudgetWithProjects = Budget & { district: District | null; projects: Project[] };
/** What an import adds to a budget's settings. */
export interface FromFile extends Pick<FrozenBudget, 'imported' | 'origin'> {
  readonly order: readonly string[];
}

/** By the budget's public id. */
export type FromFiles = ReadonlyMap<string, FromFile>;

type Arrange = (projects: readonly FrozenProject[]) => FrozenProject[];

const byLot: Arrange = (projects) => {
  const urn = [...projects];
  return projects.map(() => urn.splice(randomInt(urn.length), 1)[0]);
};

function inOrderOf(ids: readonly string[]): Arrange {
  const position = new Map(ids.map((id, at) => [id, at]));
  return (projects) => projects.toSorted((a, b) => position.get(a.id)! - position.get(b.id)!);
}

function freezeBudget(budget: BudgetWithProjects, arrange: Arrange): Result<FrozenBudget> {
  if (budget.projects.length === 0) return refuse('no-projects', { budget: budget.name });
  const { ballotType } = budget;
  const amount = toAmount(budget.amount);
  const projects = arrange(budget.projects.map(frozenProject));
  try {
    const given = resolveOptions(ballotType, budget.options as Partial<CountOptions>);
    const options = optionsForProjects(given, projects);
    // A count without ballots brings out, before anyone votes, whatever the rule would refuse.
    const empty = createElection({ budget: amount, ballotType, projects, ballots: [] });
    count(empty, options);
    const fallback = fallbackFor(options);
    if (fallback) count(empty, fallbackOptions({ options, fallback }));
    if (options.rule === 'pav' && projects.length > MAX_CANDIDATES) {
      return refuse('too-many-candidates', { budget: budget.name, limit: MAX_CANDIDATES });
    }
    return ok({
      id: budget.publicId,
      name: budget.name,
      district: budget.district?.name ?? null,
      amount,
      ballotType,
      limits: limitsForProjects(budget.limits as BallotLimits, projects),
      options,
      ...(fallback && { fallback }),
      projects,
    });
  } catch (error) {
    if (!(error instanceof CountError)) throw error;
    return refuse('unsuitable-options', { budget: budget.name, reason: error.message });
  }
}

export function accessOf(round: Round): FrozenSettings['access'] {
  return {
    ...identificationOf(round),
    codes: round.codeVoting,
    email: round.emailVoting,
    oidc: round.oidcVoting,
    districtChoice: round.districtChoice,
  };
}

/** What opening the vote now would freeze, or the first reason why it cannot open. */
export async function settingsToFreeze(
  tx: Transaction,
  round: Round,
  fromFiles?: FromFiles,
): Promise<Result<FrozenSettings>> {
  const now = new Date();
  if (round.votingClosesAt && round.votingClosesAt <= now) return refuse('deadline-passed');
  const access = accessOf(round);
  if (waysIn(access).length === 0) return refuse('no-way-to-vote');
  // Nothing ties a fresh address to a person, so each could vote once more with it.
  if (access.email === 'open' && hasOwnWay(access)) return refuse('any-address-with-identity');
  const stored = await tx.budget.findMany({
    where: { roundId: round.id },
    include: { district: true, projects: { where: { status: 'approved' } } },
    orderBy: { position: 'asc' },
  });
  if (stored.length === 0) return refuse('no-budget');

  const linked = await linkedBudgets(round.id, tx);
  const links = linked.some(givesByTurnout)
    ? linked
    : linked.map(({ residents: _, ...link }) => link);
  const fault = leftoverFault(links);
  if (fault) {
    return refuse('leftovers-unworkable', {
      budget: links.find(({ id }) => id === fault.budget)!.name,
    });
  }

  const districts = await districtsOf(round.id, tx);
  const budgets = [];
  for (const budget of stored) {
    const { order, ...fromFile } = fromFiles?.get(budget.publicId) ?? {};
    const frozen = freezeBudget(budget, order ? inOrderOf(order) : byLot);
    if (!frozen.ok) return frozen;
    const { name, limits, projects } = frozen.value;
    // An imported election has been held already, whatever its file says of its limits.
    if (!fromFiles && !isBallotPossible(limits, projects)) {
      return refuse('no-ballot-possible', { budget: name });
    }
    budgets.push({
      ...links.find(({ id }) => id === budget.publicId),
      ...frozen.value,
      ...withinOf(budget, districts),
      ...fromFile,
    });
  }
  const acrossBudgets = await acrossBudgetsOf(round, tx);
  const refused = acrossBudgets.allowance && checkAllowance(acrossBudgets.allowance, budgets);
  if (refused) return refused;
  const city = await tx.city.findFirstOrThrow({
    select: { name: true, country: true, timeZone: true },
  });
  const settings: Omit<FrozenSettings, 'format'> = {
    city: city.name,
    ...(city.country && { country: city.country }),
    timeZone: city.timeZone,
    slug: round.slug,
    name: round.name,
    currency: round.currency,
    openedAt: now.toISOString(),
    votingClosesAt: round.votingClosesAt?.toISOString() ?? null,
    ...(round.votingClosesAt && round.latePaperDays > 0 && { latePaperDays: round.latePaperDays }),
    projectOrder: fromFiles ? 'file' : 'lot',
    separateTrackers: round.separateTrackers,
    hashedAtClose: true,
    publicKey: publicKey(),
    access,
    ...(Object.keys(acrossBudgets).length > 0 && { acrossBudgets }),
    budgets,
  };
  return ok({ format: formatOfSettings(settings), ...settings });
}
