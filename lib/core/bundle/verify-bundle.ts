import { canonicalJson } from '@/lib/core/basics/canonical-json';
import { sha256Hex } from '@/lib/core/basics/hash';
import {
  count,
  countByReference,
  CountError,
  type CountProgress,
  type CountResult,
} from '@/lib/core/counting';
import type { ChainedEntry } from '@/lib/core/election/entry-hash';
import type { StandingBudget } from '@/lib/core/election/frozen-settings';
import { checkBallotFile, listsSameProjects } from './check-ballot-file';
import { checkBallots, checkLimits } from './check-ballots';
import { checkClose, type EarlyClose, earlyCloseIn } from './check-close';
import { checkEnvelope, type Pins } from './check-envelope';
import { checkLog, notedEntry, type NotedEntry } from './check-log';
import { compareResults } from './compare-results';
import { type Finding, Unverifiable } from './findings';
import { importedBallots } from './imported-ballots';
import { detailsOf } from './log-details';
import * as names from './manifest';
import type { BundleFiles, Manifest, PublicAmendment } from './manifest';
import {
  budgetsOf,
  readBallotFile,
  readLog,
  readManifest,
  readResults,
  textIn,
} from './read-bundle';
import { unpackBundle } from './unpack-bundle';

interface VerifyOptions extends Pins {
  /** The hash of a log entry, noted before publication. */
  readonly logHash?: string;
  /** Counts with the slow implementation that follows the definitions line by line. */
  readonly reference?: boolean;
  readonly onProgress?: (progress: CountProgress) => void;
}

interface BudgetVerification {
  readonly id: string;
  readonly name: string;
  readonly findings: Finding[];
  /** Ballots that came from a file and not from voters. */
  imported?: number;
  recount?: Pick<CountResult, 'ballots' | 'funded' | 'spent'> & { readonly steps: number };
}

export interface Verification {
  verified: boolean;
  round?: {
    readonly name: string;
    readonly currency: string;
    readonly fingerprint: string;
    readonly publicKey: string;
    /** The key that was announced when voting opened; another signs only if the secret was lost. */
    readonly announcedKey: string;
    readonly amendments: readonly PublicAmendment[];
  };
  earlyClose?: EarlyClose;
  noted?: NotedEntry;
  readonly findings: Finding[];
  readonly budgets: BudgetVerification[];
}

interface Contents {
  readonly files: BundleFiles;
  readonly manifest: Manifest;
  readonly log: readonly ChainedEntry[];
}

/** Checks a bundle, packed or not, and counts it again. It needs nothing but the bundle. */
export function verifyBundle(
  bundle: Uint8Array | BundleFiles,
  options: VerifyOptions = {},
): Verification {
  const report: Verification = { verified: false, findings: [], budgets: [] };
  untilUnverifiable(report.findings, () => {
    const files = bundle instanceof Uint8Array ? unpackBundle(bundle) : bundle;
    const manifest = readManifest(files);
    const { fingerprint, publicKey, amendments, settings } = manifest;
    const { name, currency, publicKey: announcedKey } = settings;
    report.round = { name, currency, fingerprint, publicKey, announcedKey, amendments };
    report.findings.push(...checkEnvelope(files, manifest, options));
    const log = readLog(files);
    report.findings.push(...checkLog(log, manifest), ...checkClose(log, manifest));
    report.earlyClose = earlyCloseIn(log, manifest);
    if (options.logHash) {
      report.noted = notedEntry(log, options.logHash);
      if (!report.noted) report.findings.push({ code: 'log-not-pinned', hash: options.logHash });
    }

    const budgets = budgetsOf(manifest);
    const results = readResults(files);
    if (results.length !== budgets.length || results.some(({ id }, at) => id !== budgets[at].id)) {
      throw new Unverifiable({ code: 'budgets-differ' });
    }
    budgets.forEach((budget, at) => {
      const { id, ...published } = results[at];
      const part: BudgetVerification = { id, name: budget.name, findings: [] };
      const onProgress = (progress: CountProgress): void =>
        options.onProgress?.({ ...progress, done: (at + progress.done) / budgets.length });
      report.budgets.push(part);
      untilUnverifiable(part.findings, () =>
        verifyBudget({ files, manifest, log }, budget, published, part, { ...options, onProgress }),
      );
    });
  });
  report.verified = [report, ...report.budgets].every(({ findings }) => findings.length === 0);
  return report;
}

function untilUnverifiable(findings: Finding[], check: () => void): void {
  try {
    check();
  } catch (error) {
    if (error instanceof CountError)
      findings.push({ code: 'count-refused', reason: error.message });
    else if (!(error instanceof Unverifiable)) throw error;
    else if (!findings.some((known) => canonicalJson(known) === canonicalJson(error.finding))) {
      findings.push(error.finding);
    }
  }
}

function verifyBudget(
  { files, manifest, log }: Contents,
  budget: StandingBudget,
  published: CountResult,
  report: BudgetVerification,
  { reference, onProgress }: VerifyOptions,
): void {
  const { findings } = report;
  const counted = detailsOf(log, 'budget.counted').find((entry) => entry.budget === budget.id);
  if (!counted) throw new Unverifiable({ code: 'log-incomplete', action: 'budget.counted' });
  if (sha256Hex(canonicalJson(published)) !== counted.resultSha256)
    findings.push({ code: 'result-changed' });

  const file = readBallotFile(files, budget.id);
  const { separateTrackers } = manifest.settings;
  const ballots = {
    election: file.election,
    voterIds: file.voterIds!,
    checks: textIn(files, names.checksFile(budget.id)),
    trackers: separateTrackers ? textIn(files, names.trackersFile(budget.id)) : undefined,
  };
  findings.push(
    ...checkBallots(ballots, counted),
    ...checkBallotFile(file, budget, published.funded),
  );
  if (!listsSameProjects(file, budget) || file.election.ballotType !== budget.ballotType) return;
  const imported = importedBallots(log, manifest.settings, budget);
  if (imported.ballots > 0) report.imported = imported.ballots;
  if (imported.logged !== imported.ballots) {
    findings.push({ code: 'imported-differs', found: imported.logged, expected: imported.ballots });
  }
  findings.push(...checkLimits(ballots, budget, imported.overLimit));

  const election = { ...file.election, budget: budget.amount, projects: budget.projects };
  const result = (reference ? countByReference : count)(election, budget.options, { onProgress });
  const { funded, spent, steps } = result;
  report.recount = { ballots: result.ballots, funded, spent, steps: steps.length };
  findings.push(...compareResults(published, result));
}
