import { canonicalJson } from '@/lib/core/basics/canonical-json';
import { ballotLines, linesToText } from '@/lib/core/bundle/ballot-lines';
import * as names from '@/lib/core/bundle/manifest';
import type { BundleFiles, Manifest, ResultFile } from '@/lib/core/bundle/manifest';
import { pabulibLimits, pabulibMeta } from '@/lib/core/bundle/pabulib-meta';
import type { ChainedEntry } from '@/lib/core/election/entry-hash';
import { usedFallback } from '@/lib/core/election/fallback';
import { ByteWriter } from '@/lib/core/formats/byte-writer';
import { writePabulib } from '@/lib/core/formats/pabulib/write';
import type { SealedElection } from '@/lib/domain/ballots/sealed-election';
import { sha256 } from '@/lib/platform/env/secrets';
import { publicKey, signature } from '@/lib/platform/env/signing-key';

export interface PublishedRound extends Omit<Manifest, 'format' | 'publicKey' | 'files'> {
  readonly results: ResultFile['budgets'];
  readonly log: readonly ChainedEntry[];
}

type BundleFile = readonly [name: string, content: string | Uint8Array];

/** Keys sorted, and indented for people who open the file. */
export const jsonText = (value: unknown): string =>
  `${JSON.stringify(JSON.parse(canonicalJson(value)), null, 2)}\n`;

/** The files of a round's bundle. They depend on the round and the signing key alone. */
export function makeBundle(round: PublishedRound, budgets: readonly SealedElection[]): BundleFiles {
  const { results, log, ...facts } = round;
  const isAsFrozen = round.settings.budgets.every((budget) => {
    const result = results.find(({ id }) => id === budget.id);
    return result && !usedFallback(budget, result.options);
  });
  const format = isAsFrozen ? round.settings.format : 2;
  const texts: BundleFile[] = [
    [names.RESULT_FILE, jsonText({ format, budgets: results })],
    [names.LOG_FILE, jsonText({ format, entries: log })],
    ...budgets.flatMap((sealed) => budgetFiles(round, sealed)),
  ];
  const files = texts.map(([name, text]) => [name, Buffer.from(text)] as const);
  const manifest: Manifest = {
    ...facts,
    format,
    publicKey: publicKey(),
    files: Object.fromEntries(files.map(([name, bytes]) => [name, sha256(bytes).toString('hex')])),
  };
  const manifestBytes = Buffer.from(jsonText(manifest));
  return new Map<string, Uint8Array>([
    [names.MANIFEST_FILE, manifestBytes],
    [names.SIGNATURE_FILE, signature(manifestBytes)],
    ...files,
  ]);
}

function budgetFiles(
  { settings, closedAt, results }: PublishedRound,
  { budget, election, voterIds, trackers }: SealedElection,
): BundleFile[] {
  const funded = new Set(results.find(({ id }) => id === budget.id)?.funded);
  const projects = election.projects.map((one) => ({ ...one, selected: funded.has(one.id) }));
  const pabulib = writePabulib({
    election: { ...election, projects },
    meta: pabulibMeta(settings, budget, closedAt),
    limits: pabulibLimits(budget),
    voterIds,
  });
  const { checkAt } = ballotLines(election, voterIds);
  const checks = new ByteWriter();
  voterIds.forEach((id, at) => checks.write(id).write(';').write(checkAt(at)).write('\n'));
  const files: BundleFile[] = [
    [names.ballotsFile(budget.id), pabulib],
    [names.checksFile(budget.id), checks.bytes],
  ];
  if (settings.separateTrackers) files.push([names.trackersFile(budget.id), linesToText(trackers)]);
  return files;
}
