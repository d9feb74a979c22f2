// The server tells the checks how a request reached it, before it rewrites the proxies' headers.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { keyedHash, sha256 } from '@/lib/platform/env/secrets';

export const PROBE_HEADER = 'x-evenshare-probe';
export const ARRIVAL_HEADER = 'x-evenshare-arrival';

export interface Arrival {
  /** Proxies that added to X-Forwarded-For, if the sender wrote none. */
  readonly seen: number;
  readonly trusted: number;
}

/** Only this installation answers to it, and it opens nothing but the two numbers. */
export const probeToken = (): string => keyedHash('doctor').toString('hex');

export function noteArrival(
  { headers }: IncomingMessage,
  response: ServerResponse,
  trusted: number,
): void {
  const seen = String(headers['x-forwarded-for'] ?? '')
    .split(',')
    .filter((entry) => entry.trim()).length;
  const arrival = (headers[ARRIVAL_HEADER] = `${seen} ${trusted}`);
  const probe = headers[PROBE_HEADER];
  if (probe && sha256(String(probe)).equals(sha256(probeToken()))) {
    response.setHeader(ARRIVAL_HEADER, arrival);
  }
}

export function arrivalIn(headers: Pick<Headers, 'get'>): Arrival | undefined {
  const [seen, trusted] = headers.get(ARRIVAL_HEADER)?.split(' ').map(Number) ?? [];
  return seen === undefined ? undefined : { seen, trusted };
}
