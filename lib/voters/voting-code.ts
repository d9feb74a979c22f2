import { randomInt } from 'node:crypto';
import { sha256 } from '@/lib/secrets';

// Crockford's base 32, which has no I, L, O or U. Sixteen characters carry 80 bits.
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const LOOK_ALIKES: Readonly<Record<string, string>> = { O: '0', I: '1', L: '1', U: 'V' };

export function newVotingCode(): string {
  const character = (): string => ALPHABET[randomInt(ALPHABET.length)];
  const group = (): string => Array.from({ length: 4 }, character).join('');
  return Array.from({ length: 4 }, group).join('-');
}

/** The same whatever the case, spacing, dashes and look-alike letters. */
export function hashVotingCode(typed: string): Buffer<ArrayBuffer> {
  const characters = typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[^0-9A-Z]/g, '');
  return sha256(characters.replace(/[OILU]/g, (letter) => LOOK_ALIKES[letter]));
}
