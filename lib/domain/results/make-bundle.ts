import { canonicalJson } from '@/lib/core/basics/canonical-json';
import { ballotLines, linesToText } from '@/lib/core/bundle/ballot-lines';
import * as names from '@/lib/core/bundle/manifest';
import type { BundleFiles, Manifest, ResultFile } from '@/lib/core/bundle/manifest';
import { markedProjects, pabulibLimits, pabulibMeta } from '@/lib/core/bundle/pabulib-meta';
import { nearestRule } from '@/lib/core/bundle/pabulib-rule';
import type { CountResult } from '@/lib/core/counting/result';
import type { ChainedEntry } from '@/lib/core/election/entry-hash';
import { usedFallback } from '@/lib/core/election/fallback';
import { ByteWriter } from '@/lib/core/formats/byte-writer';
import { writePabulib, type PabulibMeta } from '@/lib/core/formats/pabulib/write';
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
  // A budget that was set aside has none.
  const resultOf = ({ budget }: SealedElection): CountResult | undefined =>
    results.find(({ id }) => id === budget.id);
  const metas = budgets.map((sealed) =>
    pabulibMeta(round.settings, sealed.budget, round.closedAt, sealed.election, resultOf(sealed)),
  );
  // A verifier of format 1 takes any other name of the rule for a forgery.
  const namesNearest = budgets.every(
    ({ budget }, at) => metas[at].rule === nearestRule(budget.options),
  );
  const format = isAsFrozen && namesNearest ? round.settings.format : 2;
  const texts: BundleFile[] = [
    [names.RESULT_FILE, jsonText({ format, budgets: results })],
    [names.LOG_FILE, jsonText({ format, entries: log })],
    ...budgets.flatMap((sealed, at) => budgetFiles(round, sealed, resultOf(sealed), metas[at])),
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
  { settings }: PublishedRound,
  { budget, election, voterIds, trackers }: SealedElection,
  result: CountResult | undefined,
  meta: PabulibMeta,
): BundleFile[] {
  const pabulib = writePabulib({
    election: { ...election, projects: markedProjects(election, result) },
    meta,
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
