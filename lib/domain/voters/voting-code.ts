import { createHmac } from 'node:crypto';
import { sha256 } from '@/lib/platform/env/secrets';

// Crockford's base 32, which has no I, L, O or U. Sixteen characters carry 80 bits.
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const LOOK_ALIKES: Readonly<Record<string, string>> = { O: '0', I: '1', L: '1', U: 'V' };

/** The code at one place of a batch. Without the batch's random seed it cannot be guessed. */
export function votingCodeAt(seed: string, position: number): string {
  const bytes = createHmac('sha256', seed).update(String(position)).digest();
  const characters = Array.from(bytes.subarray(0, 16), (byte) => ALPHABET[byte % 32]).join('');
  return characters.replace(/.{4}(?=.)/g, '$&-');
}

/** The same whatever the case, spacing, dashes and look-alike letters. */
export function hashVotingCode(typed: string): Buffer<ArrayBuffer> {
  const characters = typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[^0-9A-Z]/g, '');
  return sha256(characters.replace(/[OILU]/g, (letter) => LOOK_ALIKES[letter]));
}
