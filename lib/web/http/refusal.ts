import { describeRefusal } from '@/lib/core/basics/describe-refusal';
import type { ErrorCode, Refusal } from '@/lib/core/basics/result';

/** Any refusal not listed here is about what was sent, and answers 422. */
const STATUS: Partial<Record<ErrorCode, number>> = {
  'malformed-address': 400,
  'signed-out': 401,
  'unknown-code': 401,
  forbidden: 403,
  'other-site': 403,
  'not-a-voter': 403,
  'not-your-district': 403,
  'voter-struck': 403,
  'not-found': 404,
  conflict: 409,
  'wrong-phase': 409,
  'round-frozen': 409,
  'voting-not-open': 409,
  'paper-ballot-final': 409,
  'other-contact': 409,
  'body-too-large': 413,
  'too-many-values': 413,
  'too-many-attempts': 429,
  'too-many-wrong-codes': 429,
  unavailable: 503,
  'wrong-server-secret': 503,
};

export const statusOf = (code: ErrorCode): number => STATUS[code] ?? 422;

export function errorBody(refusal: Refusal): { code: string; message: string } {
  return { code: refusal.code, message: describeRefusal(refusal) };
}
