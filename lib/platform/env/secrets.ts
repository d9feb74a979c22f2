import { createHash, createHmac } from 'node:crypto';
import { config } from './config';

type Purpose =
  | 'session'
  | 'second-factor'
  | 'sign-in-attempt'
  | 'action-key'
  | 'ballot-key'
  | 'email-code'
  | 'identifying-number'
  | 'roll-file'
  | 'sms-code'
  | 'objection'
  | 'rate-limit'
  | 'message-id'
  | 'doctor'
  | 'signing-key'
  | 'secret-check';

/** A hash that only the holder of the server secret can make; each purpose has its own. */
export function keyedHash(
  purpose: Purpose,
  data: string | Uint8Array = '',
  secret = config().EVENSHARE_SECRET,
): Buffer<ArrayBuffer> {
  return createHmac('sha256', secret).update(`${purpose}\n`).update(data).digest();
}

/** Tells server secrets apart, and nothing else about them. */
export function secretCheck(secret?: string): string {
  return keyedHash('secret-check', '', secret).toString('hex');
}

export function sha256(data: string | Uint8Array): Buffer<ArrayBuffer> {
  return createHash('sha256').update(data).digest();
}
