import { canonicalJson } from '@/lib/core/basics/canonical-json';
import type { ChainedEntry } from '@/lib/core/election/entry-hash';
import { endOfPaperPeriod } from '@/lib/core/election/paper-period';
import { budgetOutcomes } from './check-log';
import type { Finding } from './findings';
import { type Details, detailsOf } from './log-details';
import type { Manifest } from './manifest';

export interface EarlyClose {
  readonly closedAt: string;
  readonly deadline: string;
  /** Absent only if the version that closed the round asked for none. */
  readonly reason?: string;
}

const CLOSE = 'round.voting-closed';

/** `undefined` if voting ran until its announced deadline, or had none. */
export function earlyCloseIn(
  log: readonly ChainedEntry[],
  { settings, amendments, closedAt: stated }: Manifest,
): EarlyClose | undefined {
  // The latest, so that an "extension" to an earlier time hides nothing.
  const online = amendments
    .filter((change) => change.kind === 'deadline-extended')
    .reduce(
      (latest, { votingClosesAt: next }) =>
        latest && Date.parse(next) > Date.parse(latest) ? next : latest,
      settings.votingClosesAt,
    );
  if (!online) return undefined;
  const deadline = endOfPaperPeriod(new Date(online), settings.latePaperDays).toJSON() ?? online;
  // A noted hash fixes the log's time but not the manifest's, so either one tells.
  const logged = log.find(({ action }) => action === CLOSE)?.at ?? stated;
  const closedAt = [stated, logged].find((time) => !(Date.parse(time) >= Date.parse(deadline)));
  if (closedAt === undefined) return undefined;
  const reason = detailsOf(log, CLOSE)[0]?.reason;
  return { closedAt, deadline, ...(typeof reason === 'string' && reason.trim() && { reason }) };
}

const fixedBy = ({ budget, ballots, ballotsSha256, trackersSha256 }: Details): string =>
  canonicalJson({ budget, ballots, ballotsSha256, trackersSha256 });

/** That an early close has its reason, and that each count took the ballots which the close sealed. */
export function checkClose(log: readonly ChainedEntry[], manifest: Manifest): Finding[] {
  const [closed] = detailsOf(log, CLOSE);
  if (!closed || (!manifest.settings.hashedAtClose && closed.budgets === undefined)) return [];

  const findings: Finding[] = [];
  const early = earlyCloseIn(log, manifest);
  if (early && !early.reason) findings.push({ code: 'early-close-unexplained' });
  const listed: unknown[] = Array.isArray(closed.budgets) ? closed.budgets : [];
  const sealed = new Set(listed.map((budget) => fixedBy({ ...(budget as Details) })));
  const outcomes = budgetOutcomes(log);
  for (const { id, name } of manifest.settings.budgets) {
    const outcome = outcomes.find(({ budget }) => budget === id);
    if (outcome && !sealed.has(fixedBy(outcome))) findings.push({ code: 'not-as-sealed', name });
  }
  return findings;
}
