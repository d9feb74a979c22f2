import type { ChainedEntry } from '@/lib/core/election/entry-hash';
import { parseJson } from './parse-json';

export type Details = Readonly<Record<string, unknown>>;

/** `undefined` if they are not a JSON object. */
export function parseDetails({ details }: ChainedEntry): Details | undefined {
  try {
    const value = parseJson(details);
    return value instanceof Object && !Array.isArray(value) ? (value as Details) : undefined;
  } catch {
    return undefined;
  }
}

export function detailsOf(log: readonly ChainedEntry[], action: string): Details[] {
  return log.filter((entry) => entry.action === action).map((entry) => parseDetails(entry) ?? {});
}

/** The number of ballots that an entry's details state, or NaN. */
export function ballotsIn({ ballots }: Details): number {
  return ballots instanceof Object ? NaN : Number(ballots);
}
