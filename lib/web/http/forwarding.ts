import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import proxyAddress from 'proxy-addr';

export const CLIENT_HEADER = 'x-evenshare-client';

type Deployment = { address: URL; trustedProxies: number };

/** Azure's gateway adds the client's port, which is new for every connection. */
function withoutPort(address: string): string {
  if (isIP(address)) return address;
  return address.replace(/:\d+$/, '').replace(/^\[(.*)\]$/, '$1');
}

/** Replaces whatever a request claims about its path here with what the installation knows. */
export function resolveForwarding(
  request: IncomingMessage,
  { address, trustedProxies }: Deployment,
): void {
  const { headers } = request;
  // Each proxy appends the address it heard from, so only the last few entries can be believed.
  const heard = proxyAddress(request, (_, hop) => hop < trustedProxies);
  // A socket that has closed has no address.
  const client = withoutPort(heard ?? '').replace(/^::ffff:/, '');

  headers[CLIENT_HEADER] = headers['x-forwarded-for'] = client;
  headers['x-forwarded-proto'] = address.protocol.slice(0, -1);
  // Next.js compares a form's origin with this, also behind a proxy that rewrites Host.
  headers['x-forwarded-host'] = headers.origin === address.origin ? address.host : headers.host;
  delete headers['x-forwarded-port'];
  delete headers.forwarded;
}
