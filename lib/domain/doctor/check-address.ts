import { withAwakeTimeout } from '@/lib/platform/env/awake-timeout';
import { config } from '@/lib/platform/env/config';
import { localAddress } from '@/lib/platform/env/local-address';
import { type Arrival, arrivalIn, PROBE_HEADER, probeToken } from './arrival';
import type { ClockReading } from './check-machine';
import { type Finding, fine, PATIENCE_MS, problem, reasonOf, warning } from './finding';

interface Visit {
  readonly findings: Finding[];
  readonly arrival?: Arrival;
  readonly clock?: ClockReading;
}

/** Visits the public address as a resident would. */
export async function checkAddress(): Promise<Visit> {
  const address = config().EVENSHARE_URL;
  const findings = [];
  if (localAddress()) findings.push(warning('addressLocal', { address }));
  else if (address.startsWith('http:')) findings.push(problem('addressPlain', { address }));

  const asked = Date.now();
  try {
    const { status, headers } = await withAwakeTimeout(PATIENCE_MS, async (signal) => {
      const response = await fetch(`${address}/api/health`, {
        headers: { [PROBE_HEADER]: probeToken() },
        redirect: 'manual',
        signal,
      });
      await response.body?.cancel();
      return response;
    });
    const [arrival, location] = [arrivalIn(headers), headers.get('location')];
    if (arrival) findings.push(fine('addressWorks', { address }));
    else if (location) findings.push(problem('addressRedirects', { address, location }));
    else findings.push(problem('addressElsewhere', { address, status }));
    const time = Date.parse(headers.get('date') ?? '');
    return {
      findings,
      arrival,
      clock: arrival && { other: address, time, asked, answered: Date.now() },
    };
  } catch (error) {
    return {
      findings: [...findings, problem('addressUnreachable', { address, reason: reasonOf(error) })],
    };
  }
}

export function checkProxy(arrival: Arrival | undefined): Finding[] {
  if (!arrival) return [warning('proxyUnknown')];
  const { seen, trusted } = arrival;
  if (seen < trusted) return [problem('proxyTooMany', { seen, trusted })];
  if (seen > trusted) return [problem('proxyTooFew', { seen, trusted })];
  // Evenshare itself speaks no TLS.
  const isHidden = seen === 0 && config().EVENSHARE_URL.startsWith('https:');
  return [isHidden ? problem('proxySilent') : fine('proxyWorks', { seen })];
}
