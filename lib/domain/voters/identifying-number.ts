import { createHmac } from 'node:crypto';
import { validate as validateDni } from 'stdnum/lib/cjs/es/dni.js';
import { validate as validateNie } from 'stdnum/lib/cjs/es/nie.js';
import { validate as validateBsn } from 'stdnum/lib/cjs/nl/bsn.js';
import { validate as validatePesel } from 'stdnum/lib/cjs/pl/pesel.js';
import type { NumberFormat } from '@/lib/core/election/identification';
import { db } from '@/lib/platform/db/client';
import type { Transaction } from '@/lib/platform/db/transaction';
import { keyedHash } from '@/lib/platform/env/secrets';

const MARK_BYTES = 4;
const HASH_BYTES = 16;

/** Without case, separators, or the zeros that a spreadsheet takes off and puts on. */
function compactNumber(typed: string): string {
  return typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/^(\d+)\.0$/, '$1')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/^0+/, '');
}

export const isSameNumber = (a: string, b: string): boolean =>
  compactNumber(a) === compactNumber(b);

const PASSES: Readonly<Record<NumberFormat, (compact: string) => boolean>> = {
  pesel: (number) => validatePesel(number.padStart(11, '0')).isValid,
  dni: (number) => validateDni(number.padStart(9, '0')).isValid || validateNie(number).isValid,
  bsn: (number) => validateBsn(number.padStart(9, '0')).isValid,
};

/** Whether this can be such a number, going by its form and check digit alone. */
export function isPossibleNumber(typed: string, format?: NumberFormat): boolean {
  const compact = compactNumber(typed);
  return compact !== '' && (!format || PASSES[format](compact));
}

const secretMark = (): Buffer => keyedHash('identifying-number').subarray(0, MARK_BYTES);

/**
 * National and document numbers are few enough to try them all, so their hashes need the server
 * secret. Each round has its own, and each starts with a mark of the secret that made it.
 */
export function numberHasher(roundId: string): (typed: string) => Buffer<ArrayBuffer> {
  const [mark, key] = [secretMark(), keyedHash('identifying-number', roundId)];
  return (typed) => {
    const hash = createHmac('sha256', key).update(compactNumber(typed)).digest();
    return Buffer.concat([mark, hash], MARK_BYTES + HASH_BYTES);
  };
}

export const hashNumber = (roundId: string, typed: string): Buffer<ArrayBuffer> =>
  numberHasher(roundId)(typed);

/** Whether the roll holds numbers that were hashed with another server secret, and match nothing. */
export async function hasForeignHashes(roundId: string, tx: Transaction = db()): Promise<boolean> {
  const found = await tx.$queryRaw<unknown[]>`
    SELECT 1 FROM "Voter" WHERE "roundId" = ${roundId}::uuid
      AND substr(coalesce("nationalNumber", "documentNumber"), 1, ${MARK_BYTES}::int) <> ${secretMark()}::bytea
    LIMIT 1`;
  return found.length > 0;
}
