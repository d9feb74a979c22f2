import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto';
import { db, pool } from '@/lib/platform/db/client';
import type { Import } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { keyedHash } from '@/lib/platform/env/secrets';

const PART_BYTES = 1024 * 1024;
const IV_BYTES = 12;
const TAG_BYTES = 16;

const cipherKey = (key: Buffer): Buffer => createHmac('sha256', key).update('import').digest();

export function encrypt(key: Buffer, plain: Buffer): Buffer<ArrayBuffer> {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv('aes-256-gcm', cipherKey(key), iv);
  return Buffer.concat([iv, cipher.update(plain), cipher.final(), cipher.getAuthTag()]);
}

export function decrypt(key: Buffer, sealed: Uint8Array): Buffer {
  const decipher = createDecipheriv('aes-256-gcm', cipherKey(key), sealed.subarray(0, IV_BYTES));
  decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
  return Buffer.concat([decipher.update(sealed.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()]);
}

/** Stores a file as it arrives and gives its size. It stops reading once that is past `most`. */
export async function storeFile(
  importId: string,
  body: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  { most, key }: { most: number; key?: Buffer },
): Promise<number> {
  const part = Buffer.alloc(PART_BYTES);
  let size = 0;
  let position = 0;
  const flush = async (length: number): Promise<void> => {
    const plain = part.subarray(0, length);
    // Prisma would copy each part several times as text, which triples a large upload's memory.
    await pool().query(
      'INSERT INTO "ImportPart" ("importId", position, bytes) VALUES ($1, $2, $3)',
      [importId, position++, key ? encrypt(key, plain) : plain],
    );
  };
  for await (let chunk of body) {
    if (size + chunk.length > most) return size + chunk.length;
    while (chunk.length > 0) {
      const piece = chunk.subarray(0, PART_BYTES - (size % PART_BYTES));
      part.set(piece, size % PART_BYTES);
      size += piece.length;
      chunk = chunk.subarray(piece.length);
      if (size % PART_BYTES === 0) await flush(PART_BYTES);
    }
  }
  if (size % PART_BYTES > 0) await flush(size % PART_BYTES);
  return size;
}

export async function loadFile(
  importId: string,
  tx: Transaction = db(),
  key?: Buffer,
): Promise<Uint8Array> {
  const parts = await tx.importPart.count({ where: { importId } });
  const file = new Uint8Array(parts * PART_BYTES);
  let size = 0;
  for (let position = 0; position < parts; position++) {
    const where = { importId_position: { importId, position } };
    const { bytes } = await tx.importPart.findUniqueOrThrow({ where });
    const plain = key ? decrypt(key, bytes) : bytes;
    file.set(plain, size);
    size += plain.length;
  }
  return file.subarray(0, size);
}

export const rollFileKey = (): Buffer => keyedHash('roll-file');

export function loadRoll({ id, encrypted }: Import, tx: Transaction = db()): Promise<Uint8Array> {
  return loadFile(id, tx, encrypted ? rollFileKey() : undefined);
}
