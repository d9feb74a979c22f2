import { canonicalJson } from '@/lib/core/basics/canonical-json';
import { type ChainedEntry, firstBreak } from '@/lib/core/election/entry-hash';
import type { FrozenSettings } from '@/lib/core/election/frozen-settings';
import { type Stage, stageAfter } from '@/lib/core/election/log-actions';
import { firstFew, shown, type Finding } from './findings';
import { ballotsIn, type Details, detailsOf, parseDetails } from './log-details';
import type { Manifest } from './manifest';

type Log = readonly ChainedEntry[];

const ONCE = ['round.voting-opened', 'round.voting-closed', 'round.published'];

/** That the log is whole, could have happened in this order, and tells the manifest's story. */
export function checkLog(log: Log, manifest: Manifest): Finding[] {
  const findings: Finding[] = [];
  const position = firstBreak(log);
  if (position) findings.push({ code: 'log-broken', position });

  for (const action of ONCE) {
    if (detailsOf(log, action).length !== 1) findings.push({ code: 'log-incomplete', action });
  }
  findings.push(...firstFew(checkEntries(log, manifest.settings)));
  const [opened] = detailsOf(log, 'round.voting-opened');
  if (opened && opened.fingerprint !== manifest.fingerprint) {
    const expected = shown(opened.fingerprint);
    findings.push({ code: 'settings-changed', found: manifest.fingerprint, expected });
  }
  if (canonicalJson(detailsOf(log, 'round.amended')) !== canonicalJson(manifest.amendments)) {
    findings.push({ code: 'amendments-differ' });
  }
  const [closed] = detailsOf(log, 'round.voting-closed');
  const found = budgetOutcomes(log).reduce((sum, outcome) => sum + ballotsIn(outcome), 0);
  if (closed && closed.ballots !== found) {
    findings.push({ code: 'sealed-differs', found, expected: ballotsIn(closed) });
  }
  return findings;
}

/** The details of the entry that ends each budget's count. */
export function budgetOutcomes(log: Log): Details[] {
  return [...detailsOf(log, 'budget.counted'), ...detailsOf(log, 'budget.set-aside')];
}

/** Walks the log through a round's stages. A bundle's log ends with the publication. */
function checkEntries(log: Log, settings: FrozenSettings): Finding[] {
  const findings: Finding[] = [];
  const ids = settings.budgets.map(({ id }) => id);
  const toCount = new Set<unknown>(ids);
  const toImport = new Set<unknown>(settings.projectOrder === 'file' ? ids : []);
  let stage: Stage = 'unmade';
  for (const entry of log) {
    const { position, action } = entry;
    const details = parseDetails(entry);
    if (!details) findings.push({ code: 'log-entry-unreadable', position });

    const next: Stage | undefined = stage === 'published' ? undefined : stageAfter(stage, action);
    let isPossible = next !== undefined;
    if (action === 'ballots.imported') isPossible &&= toImport.delete(details?.budget);
    // Ballots are imported in the transaction that opens the vote, so nothing comes between.
    else if (stage === 'voting') toImport.clear();
    if (action === 'budget.counted' || action === 'budget.set-aside') {
      isPossible &&= toCount.delete(details?.budget);
    }
    if (!isPossible) findings.push({ code: 'log-out-of-place', position, action: shown(action) });
    stage = next ?? stage;
  }
  return findings;
}

export interface NotedEntry {
  readonly position: number;
  readonly action: string;
  /** Whether the hashes of all ballots, and of all results, come no later than this entry. */
  readonly coversBallots: boolean;
  readonly coversResult: boolean;
}

/** The entry whose hash an auditor noted. It fixes every entry up to it, and none after. */
export function notedEntry(log: Log, hash: string): NotedEntry | undefined {
  const at = log.findIndex((entry) => entry.hash === hash);
  if (at < 0) return undefined;
  const covered = log.slice(0, at + 1);
  const coversResult = budgetOutcomes(covered).length === budgetOutcomes(log).length;
  const [closed] = detailsOf(covered, 'round.voting-closed');
  const { position, action } = log[at];
  return { position, action, coversBallots: coversResult || !!closed?.budgets, coversResult };
}
