import { canonicalJson } from '@/lib/core/basics/canonical-json';
import { CountError, type CountProgress } from '@/lib/core/counting';
import type { Addendum } from './addendum';
import { type BallotFigures, ballotFiguresIn } from './ballot-figures';
import { checkClose, type EarlyClose, earlyCloseIn } from './check-close';
import { checkEnvelope, type Pins } from './check-envelope';
import { checkLog, notedEntry, type NotedEntry } from './check-log';
import { countedBudgets } from './counted-budgets';
import { type Finding, Unverifiable } from './findings';
import type { BundleFiles, PublicAmendment } from './manifest';
import { readLog, readManifest } from './read-bundle';
import { unpackBundle } from './unpack-bundle';
import { type AddendaOptions, verifyAddenda } from './verify-addenda';
import { type BudgetVerification, type RecountOptions, verifyBudget } from './verify-budget';

interface VerifyOptions extends Pins, RecountOptions, AddendaOptions {
  /** The round's addenda, packed or not. */
  readonly addenda?: Uint8Array | BundleFiles;
  /** The hash of a log entry, noted before publication. */
  readonly logHash?: string;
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
  /** The round has limits on a voter's ballots together, which no bundle lets anyone check. */
  uncheckedAcrossBudgets?: true;
  earlyClose?: EarlyClose;
  figures?: BallotFigures;
  noted?: NotedEntry;
  addenda?: readonly Addendum[];
  readonly findings: Finding[];
  readonly budgets: BudgetVerification[];
}

/** Checks a bundle, packed or not, and counts it again. It needs nothing but the bundle. */
export function verifyBundle(
  bundle: Uint8Array | BundleFiles,
  options: VerifyOptions = {},
): Verification {
  const report: Verification = { verified: false, findings: [], budgets: [] };
  untilUnverifiable(report.findings, () => {
    const files = unpacked(bundle);
    const manifest = readManifest(files);
    const { fingerprint, publicKey, amendments, settings } = manifest;
    const { name, currency, publicKey: announcedKey } = settings;
    report.round = { name, currency, fingerprint, publicKey, announcedKey, amendments };
    if (settings.acrossBudgets) report.uncheckedAcrossBudgets = true;
    report.findings.push(...checkEnvelope(files, manifest, options));
    const log = readLog(files);
    report.findings.push(...checkLog(log, manifest), ...checkClose(log, manifest));
    report.earlyClose = earlyCloseIn(log, manifest);
    report.figures = ballotFiguresIn(log);
    if (options.logHash) {
      report.noted = notedEntry(log, options.logHash);
      if (!report.noted) report.findings.push({ code: 'log-not-pinned', hash: options.logHash });
    }

    const budgets = countedBudgets(files, manifest, log);
    budgets.forEach((counted, at) => {
      const { id, name } = counted.budget;
      const part: BudgetVerification = { id, name, findings: [] };
      const onProgress = (progress: CountProgress): void =>
        options.onProgress?.({ ...progress, done: (at + progress.done) / budgets.length });
      report.budgets.push(part);
      untilUnverifiable(part.findings, () =>
        verifyBudget({ files, manifest, log }, counted, part, { ...options, onProgress }),
      );
    });
    if (options.addenda && isClean(report)) {
      const addenda = unpacked(options.addenda);
      report.addenda = verifyAddenda({ files, manifest, log }, budgets, addenda, options);
    }
  });
  report.verified = isClean(report);
  return report;
}

const unpacked = (zip: Uint8Array | BundleFiles): BundleFiles =>
  zip instanceof Uint8Array ? unpackBundle(zip) : zip;

const isClean = (report: Verification): boolean =>
  [report, ...report.budgets].every(({ findings }) => findings.length === 0);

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
