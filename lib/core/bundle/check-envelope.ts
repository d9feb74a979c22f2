import { ed25519 } from '@noble/curves/ed25519.js';
import { hexToBytes } from '@noble/hashes/utils.js';
import { canonicalJson } from '@/lib/core/basics/canonical-json';
import { sha256Hex } from '@/lib/core/basics/hash';
import { type Finding, firstFew } from './findings';
import { type BundleFiles, type Manifest, MANIFEST_FILE, SIGNATURE_FILE } from './manifest';
import { fileIn } from './read-bundle';

/** What the verifier noted down beforehand, in hexadecimal. */
export interface Pins {
  readonly publicKey?: string;
  readonly fingerprint?: string;
}

/** That the files are those which the manifest lists, and that the right key signed it. */
export function checkEnvelope(files: BundleFiles, manifest: Manifest, pins: Pins): Finding[] {
  const findings = firstFew(checkFiles(files, manifest));
  if (!isSigned(fileIn(files, MANIFEST_FILE), files.get(SIGNATURE_FILE), manifest.publicKey)) {
    findings.push({ code: 'signature-wrong' });
  }

  const found = sha256Hex(canonicalJson(manifest.settings));
  if (found !== manifest.fingerprint) {
    findings.push({ code: 'settings-changed', found, expected: manifest.fingerprint });
  }
  if (pins.fingerprint && pins.fingerprint !== found) {
    findings.push({ code: 'fingerprint-not-pinned', found, expected: pins.fingerprint });
  }
  // The settings name the key, so their fingerprint pins it too, unless another is given.
  const expected = pins.publicKey ?? (pins.fingerprint && manifest.settings.publicKey);
  if (expected && expected !== manifest.publicKey) {
    findings.push({ code: 'key-not-pinned', found: manifest.publicKey, expected });
  }
  return findings;
}

function checkFiles(files: BundleFiles, manifest: Manifest): Finding[] {
  const listed = new Map(Object.entries(manifest.files));
  const names = new Set([...listed.keys(), ...files.keys()]);
  return [...names].flatMap((file): Finding[] => {
    if (file === MANIFEST_FILE || file === SIGNATURE_FILE) return [];
    const bytes = files.get(file);
    if (!bytes) return [{ code: 'file-missing', file }];
    if (!listed.has(file)) return [{ code: 'file-unlisted', file }];
    return sha256Hex(bytes) === listed.get(file) ? [] : [{ code: 'file-changed', file }];
  });
}

export function isSigned(
  message: Uint8Array,
  signature: Uint8Array | undefined,
  publicKey: string,
): boolean {
  try {
    return (
      !!signature && ed25519.verify(signature, message, hexToBytes(publicKey), { zip215: false })
    );
  } catch {
    return false;
  }
}
