import { canonicalJson } from '@/lib/core/basics/canonical-json';
import { type ChainedEntry, firstBreak } from '@/lib/core/election/entry-hash';
import { shown, type Finding } from './findings';
import type { Manifest } from './manifest';

type Details = Readonly<Record<string, unknown>>;

export function detailsOf(log: readonly ChainedEntry[], action: string): Details[] {
  return log
    .filter((entry) => entry.action === action)
    .map(({ details }) => {
      try {
        return { ...JSON.parse(details) };
      } catch {
        return {};
      }
    });
}

/** The number of ballots that an entry's details state, or NaN. */
export function ballotsIn({ ballots }: Details): number {
  return ballots instanceof Object ? NaN : Number(ballots);
}

/** That the log is whole, and tells the same story as the manifest. */
export function checkLog(log: readonly ChainedEntry[], manifest: Manifest): Finding[] {
  const findings: Finding[] = [];
  const position = firstBreak(log);
  if (position) findings.push({ code: 'log-broken', position });

  for (const action of ['round.voting-opened', 'round.voting-closed', 'round.published']) {
    if (detailsOf(log, action).length !== 1) findings.push({ code: 'log-incomplete', action });
  }
  const [opened] = detailsOf(log, 'round.voting-opened');
  if (opened && opened.fingerprint !== manifest.fingerprint) {
    const expected = shown(opened.fingerprint);
    findings.push({ code: 'settings-changed', found: manifest.fingerprint, expected });
  }
  if (canonicalJson(detailsOf(log, 'round.amended')) !== canonicalJson(manifest.amendments)) {
    findings.push({ code: 'amendments-differ' });
  }
  const [closed] = detailsOf(log, 'round.voting-closed');
  const found = detailsOf(log, 'budget.counted').reduce(
    (sum, counted) => sum + ballotsIn(counted),
    0,
  );
  if (closed && closed.ballots !== found) {
    findings.push({ code: 'sealed-differs', found, expected: ballotsIn(closed) });
  }
  return findings;
}
