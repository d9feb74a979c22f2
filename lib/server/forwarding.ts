import type { IncomingMessage } from 'node:http';

export const CLIENT_HEADER = 'x-evenshare-client';

type Deployment = { address: URL; trustedProxies: number };

/** Replaces whatever a request claims about its path here with what the installation knows. */
export function settleForwarding(
  { headers, socket }: IncomingMessage,
  { address, trustedProxies }: Deployment,
): void {
  // Each proxy appends the address it heard from, so only the last few entries can be believed.
  const claimed = trustedProxies > 0 ? String(headers['x-forwarded-for'] ?? '').split(',') : [];
  const hops = [...claimed.map((hop) => hop.trim()).filter(Boolean), socket.remoteAddress ?? ''];
  const client = hops[Math.max(0, hops.length - 1 - trustedProxies)].replace(/^::ffff:/, '');

  headers[CLIENT_HEADER] = headers['x-forwarded-for'] = client;
  headers['x-forwarded-proto'] = address.protocol.slice(0, -1);
  // Next.js compares a form's origin with this, also behind a proxy that rewrites Host.
  headers['x-forwarded-host'] = headers.origin === address.origin ? address.host : headers.host;
  delete headers['x-forwarded-port'];
  delete headers.forwarded;
}
