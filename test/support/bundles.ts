import { generateKeyPairSync, sign } from 'node:crypto';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect } from 'vitest';
import { sha256Hex } from '@/lib/core/basics/hash';
import { verifyBundle } from '@/lib/core/bundle/verify-bundle';
import { entryHash } from '@/lib/core/election/entry-hash';
import { publishRound } from '@/lib/domain/lifecycle/publish-round';
import { publishedBundle } from '@/lib/domain/results/published-bundle';
import { findRound } from '@/lib/domain/rounds/find-round';
import { describeFindings } from '@/lib/entry/cli/verify-report';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { closeAndCount, valueOf } from './rounds';

export async function publish(round, actor = COMMAND_LINE) {
  expect(await publishedBundle(await closeAndCount(round))).toBeUndefined();
  valueOf(await publishRound(actor, round.id));
  const published = await findRound(round.slug);
  return { published, zip: await publishedBundle(published) };
}

export const problemsOf = (zip, pins) => describeFindings(verifyBundle(zip, pins)).join('\n');

export const jsonIn = (zip, name) => JSON.parse(strFromU8(unzipSync(zip)[name]));

/** Edits files as a forger would: with new hashes, and signed again with a key of their own. */
export function forge(zip, edits) {
  const files = unzipSync(zip);
  for (const [name, edit] of Object.entries(edits)) {
    const before = strFromU8(files[name]);
    expect(edit(before), `the edit of ${name}`).not.toBe(before);
    files[name] = strToU8(edit(before));
  }
  const manifest = JSON.parse(strFromU8(files['manifest.json']));
  for (const name in manifest.files) manifest.files[name] = sha256Hex(files[name]);
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const { x } = publicKey.export({ format: 'jwk' });
  manifest.publicKey = Buffer.from(x, 'base64url').toString('hex');
  files['manifest.json'] = strToU8(JSON.stringify(manifest));
  files['manifest.sig'] = sign(null, files['manifest.json'], privateKey);
  return zipSync(files);
}

/** An edit of a JSON file, which `change` alters in place. */
export const changingJson = (change) => (text) => {
  const value = JSON.parse(text);
  change(value);
  return JSON.stringify(value);
};

/** An edit of log.json that chains it afresh. `change` gets the entries with their details parsed. */
export const rewritingLog = (change) =>
  changingJson((log) => {
    const entries = log.entries.map((entry) => ({ ...entry, details: JSON.parse(entry.details) }));
    const find = (action) => entries.find((entry) => entry.action === action);
    change(entries, find);
    let hash = '';
    log.entries = entries.map(({ at = entries[0].at, actor = 'schedule', ...rest }, index) => {
      const details = JSON.stringify(rest.details ?? {});
      const entry = { at, actor, action: rest.action, position: index + 1, details };
      return { ...entry, hash: (hash = entryHash(hash, entry)) };
    });
  });
