import type { MessageValues, Refusal } from '@/lib/core/basics/result';
import { mayFundParts } from '@/lib/core/counting/catalog';
import { Decimal, sumAmounts } from '@/lib/core/election/amounts';
import { identificationOf } from '@/lib/core/election/identification';
import { asksQuestions } from '@/lib/core/election/round-kind';
import { approvedIn, listBudgets, type ListedBudget } from '@/lib/domain/budgets/list-budgets';
import { citySettings } from '@/lib/domain/city/settings';
import { takesProposals } from '@/lib/domain/rounds/phases';
import { voterCounts } from '@/lib/domain/voters/voter-counts';
import { cityProviders } from '@/lib/platform/access/city-account';
import { db } from '@/lib/platform/db/client';
import type { Round } from '@/lib/platform/db/models';
import { localAddress } from '@/lib/platform/env/local-address';
import { sendsMail } from '@/lib/platform/mail/outbox';
import type messages from '@/messages/en/admin.json';
import { identificationChecks } from './identification-checks';
import { roundOverview } from './round-overview';
import { settingsToFreeze } from './settings-to-freeze';

/** Beyond this, ranking every project is more than most voters will do. */
const MAX_FULL_RANKING = 15;

export interface Check {
  /** Those of `fine` are in order; those of `doubts` deserve a look, but do not stop the vote. */
  readonly key:
    `fine.${keyof typeof messages.opening.fine}` | `doubts.${keyof typeof messages.opening.doubts}`;
  readonly values?: MessageValues;
  /** Where it is put right, if staff can do that. */
  readonly place?:
    'settings' | 'settings/identification' | 'budgets' | 'projects' | 'voters' | 'city';
}

export interface Checklist {
  /** Why opening would be refused now. */
  readonly obstacle?: Refusal;
  readonly checks: readonly Check[];
}

async function projectChecks(round: Round): Promise<Check[]> {
  const { waiting } = await roundOverview(round);
  const key = waiting > 0 ? 'doubts.undecided' : 'fine.decided';
  const checks: Check[] = [{ key, values: { waiting }, place: 'projects' }];
  if (takesProposals(round)) checks.push({ key: 'doubts.proposalsOpen', place: 'settings' });
  return checks;
}

async function budgetChecks({ id, name, amount, limits, options }: ListedBudget): Promise<Check[]> {
  const costs = (await approvedIn(id)).map(({ cost }) => cost);
  const tooDear = costs.filter((cost) => new Decimal(cost).gt(amount)).length;
  const values = { budget: name, projects: costs.length, tooDear };
  if (costs.length === 0) return [{ key: 'doubts.noProjects', values, place: 'projects' }];

  const checks: Check[] = [{ key: 'fine.projects', values, place: 'projects' }];
  if (tooDear > 0 && !mayFundParts(options) && options.lastFit === undefined) {
    checks.push({ key: 'doubts.tooDear', values, place: 'projects' });
  }
  if (sumAmounts(costs).lte(amount))
    checks.push({ key: 'doubts.allFit', values, place: 'budgets' });
  if (limits.rankAll && costs.length > MAX_FULL_RANKING) {
    checks.push({ key: 'doubts.longRanking', values, place: 'budgets' });
  }
  return checks;
}

async function voterChecks(round: Round, hasDistricts: boolean): Promise<Check[]> {
  const counts = await voterCounts(round.id);
  const values = { ...counts };
  const checks: Check[] = [];
  const add = (key: Check['key'], place: Check['place'] = 'voters'): number =>
    checks.push({ key, values, place });

  if (round.codeVoting) {
    if (counts.withCode === 0) add('doubts.noCodes');
    else add(counts.dueCode > 0 ? 'doubts.codesDue' : 'fine.codes');
  }
  if (round.emailVoting === 'roll') add(counts.withEmail ? 'fine.addresses' : 'doubts.noAddresses');
  if (round.emailVoting === 'open') add('doubts.anyAddress', 'settings');
  if (round.emailVoting !== 'off' && !sendsMail()) add('doubts.noMail', 'settings');
  if (round.oidcVoting) {
    if (cityProviders().length === 0) add('doubts.noCityLogin', 'settings');
    else add(counts.onRoll > 0 ? 'fine.cityLogin' : 'doubts.noRoll');
  }
  checks.push(...(await identificationChecks(round, counts.onRoll)));
  if (hasDistricts && !round.districtChoice && !round.maxDistricts) {
    const placed = await db().voter.count({
      where: { roundId: round.id, districtId: { not: null } },
    });
    const takesStrangers = round.emailVoting === 'open' || identificationOf(round).declaration;
    if (placed === 0 || placed < counts.voters || takesStrangers) {
      add('doubts.noDistrict', 'settings');
    }
  }
  return checks;
}

/** What an administrator should know before the settings are frozen. */
export async function openingChecklist(round: Round): Promise<Checklist> {
  const [budgets, city, settings] = await Promise.all([
    listBudgets(round.id),
    citySettings(),
    settingsToFreeze(db(), round),
  ]);
  const hasDistricts = budgets.some(({ district }) => district);
  const checks: Check[] = asksQuestions(round)
    ? []
    : [...(await projectChecks(round)), ...(await Promise.all(budgets.map(budgetChecks))).flat()];
  checks.push(...(await voterChecks(round, hasDistricts)));
  if (!round.votingClosesAt) checks.push({ key: 'doubts.noDeadline', place: 'settings' });
  else if (round.votingClosesAt > new Date()) {
    const days = round.latePaperDays;
    checks.push({
      key: days ? 'fine.latePaper' : 'fine.deadline',
      values: { days },
      place: 'settings',
    });
  }
  const address = localAddress();
  if (address) checks.push({ key: 'doubts.localAddress', values: { address } });
  if (!city.name || !city.contact || !city.privacyStatement) {
    checks.push({ key: 'doubts.cityDetails', place: 'city' });
  }
  return { obstacle: settings.ok ? undefined : settings.error, checks };
}
