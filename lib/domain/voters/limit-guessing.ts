import { setTimeout as sleep } from 'node:timers/promises';
import { refuse, type Result } from '@/lib/core/basics/result';
import { withinRateLimit, type RateLimit } from '@/lib/platform/db/rate-limit';

const WRONG_CODES: RateLimit = { name: 'wrong-voting-code', hits: 60, seconds: 600 };
const DELAY_MS = 500;

/**
 * Runs an attempt with a voting code. Once an address has sent too many wrong ones, they are
 * answered late. Right codes are never held up, or one guesser could shut a library out.
 */
export async function limitGuessing<T>(
  clientAddress: string,
  attempt: () => Promise<Result<T>>,
): Promise<Result<T>> {
  const result = await attempt();
  if (result.ok) return result;
  const { code, fields } = result.error;
  const wasWrong = code === 'unknown-code' || fields?.code?.code === 'code-unknown';
  if (!wasWrong || (await withinRateLimit(WRONG_CODES, clientAddress))) return result;
  await sleep(DELAY_MS);
  return refuse('too-many-wrong-codes');
}
