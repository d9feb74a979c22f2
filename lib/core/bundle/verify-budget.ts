import { canonicalJson } from '@/lib/core/basics/canonical-json';
import { sha256Hex } from '@/lib/core/basics/hash';
import {
  type Amount,
  count,
  countByReference,
  CountError,
  type CountHooks,
  type CountResult,
  type Election,
} from '@/lib/core/counting';
import { limitsWithin } from '@/lib/core/election/across-budgets';
import type { ChainedEntry } from '@/lib/core/election/entry-hash';
import { asCounted, usedFallback, withFallback } from '@/lib/core/election/fallback';
import type { StandingBudget } from '@/lib/core/election/frozen-settings';
import { checkBallotFile, listsSameProjects } from './check-ballot-file';
import { checkBallots, checkLimits } from './check-ballots';
import { compareResults } from './compare-results';
import type { CountedBudget } from './counted-budgets';
import { type Finding, shown, Unverifiable } from './findings';
import { importedBallots } from './imported-ballots';
import { type BundleFiles, checksFile, type Manifest, trackersFile } from './manifest';
import { readBallotFile, textIn } from './read-bundle';

export interface RecountOptions extends CountHooks {
  /** Counts with the slow implementation that follows the definitions line by line. */
  readonly reference?: boolean;
}

export interface BudgetVerification {
  readonly id: string;
  readonly name: string;
  readonly findings: Finding[];
  /** Ballots that came from a file and not from voters. */
  imported?: number;
  /** Other budgets' leftovers. */
  received?: Amount;
  /** The frozen rule passes one of its limits on these ballots, so the frozen fallback counted. */
  byFallback?: true;
  /** Why the frozen rule cannot count these ballots. There is then no `recount`. */
  setAside?: string;
  recount?: Pick<CountResult, 'ballots' | 'funded' | 'spent'> & { readonly steps: number };
}

export interface Contents {
  readonly files: BundleFiles;
  readonly manifest: Manifest;
  readonly log: readonly ChainedEntry[];
}

/** Fills in `report`, so that what was found stays if a later step throws. */
export function verifyBudget(
  { files, manifest, log }: Contents,
  { budget, published, logged, received }: CountedBudget,
  report: BudgetVerification,
  { reference, onProgress }: RecountOptions,
): void {
  const { findings } = report;
  if (!logged) throw new Unverifiable({ code: 'log-incomplete', action: 'budget.counted' });
  if (published && sha256Hex(canonicalJson(published)) !== logged.resultSha256) {
    findings.push({ code: 'result-changed' });
  }
  if (received) report.received = received;
  if (published && logged.received !== received) {
    const [found, expected] = [logged.received, received].map(shown);
    findings.push({ code: 'received-differs', found, expected });
  }

  const file = readBallotFile(files, budget.id);
  const { separateTrackers } = manifest.settings;
  const ballots = {
    election: file.election,
    voterIds: file.voterIds!,
    checks: textIn(files, checksFile(budget.id)),
    trackers: separateTrackers ? textIn(files, trackersFile(budget.id)) : undefined,
  };
  const claimed = published ? asCounted(budget, published.options) : budget;
  findings.push(
    ...checkBallots(ballots, logged),
    ...checkBallotFile(file, claimed, published?.funded ?? []),
  );
  if (!listsSameProjects(file, budget) || file.election.ballotType !== budget.ballotType) return;
  const imported = importedBallots(log, manifest.settings, budget);
  if (imported.ballots > 0) report.imported = imported.ballots;
  if (imported.logged !== imported.ballots) {
    findings.push({ code: 'imported-differs', found: imported.logged, expected: imported.ballots });
  }
  const limits = limitsWithin(manifest.settings.acrossBudgets?.allowance, budget);
  findings.push(...checkLimits(ballots, { ...budget, limits }, imported.overLimit));

  const election = { ...file.election, budget: budget.amount, projects: budget.projects };
  if (!published) {
    report.setAside = refusalToCount(election, budget, { onProgress });
    if (!report.setAside) findings.push({ code: 'countable' });
    return;
  }
  const result = recount(election, budget, claimed !== budget, { reference, onProgress });
  const { funded, spent, steps } = result;
  if (usedFallback(budget, result.options)) report.byFallback = true;
  report.recount = { ballots: result.ballots, funded, spent, steps: steps.length };
  findings.push(...compareResults(published, result));
}

function recount(
  election: Election,
  budget: StandingBudget,
  claimsFallback: boolean,
  { reference, ...hooks }: RecountOptions,
): CountResult {
  if (reference && !claimsFallback) return countByReference(election, budget.options, hooks);
  // The reference gives up sooner, so only the usual count can tell whether a limit is passed.
  const result = withFallback(budget, (options) => count(election, options, hooks));
  return reference ? countByReference(election, result.options) : result;
}

function refusalToCount(
  election: Election,
  budget: StandingBudget,
  hooks: CountHooks,
): string | undefined {
  try {
    withFallback(budget, (options) => count(election, options, hooks));
  } catch (error) {
    if (!(error instanceof CountError)) throw error;
    return error.message;
  }
}
