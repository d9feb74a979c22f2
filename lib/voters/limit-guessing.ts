import { setTimeout as sleep } from 'node:timers/promises';
import { withinRateLimit, type RateLimit } from '@/lib/auth/rate-limit';
import { refuse, type Result } from '@/lib/result';

const WRONG_CODES: RateLimit = { name: 'wrong-voting-code', hits: 60, seconds: 600 };
const TURN_MS = 100;
const LONGEST_WAIT_MS = 10_000;

// Only this process's view, so that a right code costs no look-up. The count is in the database.
const suspects = new Map<string, { until: number; nextTurn: number }>();

/**
 * Runs an attempt with a voting code. Once an address has sent too many wrong ones, its attempts
 * take turns, ten a second. Right codes still work, so one guesser cannot shut a library out.
 */
export async function limitGuessing<T>(
  clientAddress: string,
  attempt: () => Promise<Result<T>>,
): Promise<Result<T>> {
  const now = Date.now();
  const suspect = suspects.get(clientAddress);
  if (suspect && suspect.until > now) {
    const wait = Math.max(0, suspect.nextTurn - now);
    if (wait > LONGEST_WAIT_MS) return refuse('too-many-attempts');
    suspect.nextTurn = now + wait + TURN_MS;
    await sleep(wait);
  }

  const result = await attempt();
  if (result.ok) return result;
  const { code, fields } = result.error;
  const wasWrong = code === 'unknown-code' || fields?.code?.code === 'code-unknown';
  if (!wasWrong || (await withinRateLimit(WRONG_CODES, clientAddress))) return result;

  for (const [address, { until }] of suspects) if (until <= now) suspects.delete(address);
  const entry = suspects.get(clientAddress) ?? { until: 0, nextTurn: 0 };
  entry.until = now + WRONG_CODES.seconds * 1000;
  suspects.set(clientAddress, entry);
  return refuse('too-many-wrong-codes');
}
