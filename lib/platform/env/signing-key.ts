import { createPrivateKey, createPublicKey, type KeyObject, sign } from 'node:crypto';
import { keyedHash } from './secrets';

// What PKCS #8 puts before the 32 bytes of an Ed25519 key (RFC 8410).
const PKCS8_HEADER = Buffer.from('302e020100300506032b657004220420', 'hex');

/** Derived from the server secret, so that there is one thing to keep safe. */
function privateKey(): KeyObject {
  const key = Buffer.concat([PKCS8_HEADER, keyedHash('signing-key')]);
  return createPrivateKey({ key, format: 'der', type: 'pkcs8' });
}

export function publicKey(): string {
  const { x } = createPublicKey(privateKey()).export({ format: 'jwk' });
  return Buffer.from(x!, 'base64url').toString('hex');
}

export function signature(message: Uint8Array): Uint8Array {
  return sign(null, message, privateKey());
}
