import { isIP } from 'node:net';
import { createTransport, type Transporter } from 'nodemailer';
import { config } from '@/lib/platform/env/config';

/** The server of SMTP_URL, whose query overrides what is set here. */
export function mailServer(): Transporter {
  const url = new URL(config().SMTP_URL!);
  const { hostname } = new URL(config().EVENSHARE_URL);
  // The wait for a message to be accepted stays at the library's ten minutes, as RFC 5321 asks.
  // A server that is given up on sooner often delivers anyway, once for each attempt.
  const defaults = {
    name: isIP(hostname) ? `[${hostname}]` : hostname.replace('[', '[IPv6:'),
    requireTLS: Boolean(url.username),
    connectionTimeout: 30_000,
    greetingTimeout: 60_000,
  };
  for (const [name, value] of Object.entries(defaults)) {
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(value));
  }
  return createTransport(url.href);
}

export function sender(cityName: string): string | { name: string; address: string } {
  const { MAIL_FROM, EVENSHARE_URL } = config();
  return MAIL_FROM ?? { name: cityName, address: `no-reply@${new URL(EVENSHARE_URL).hostname}` };
}

/** A refused sign-in is not, as the operator can mend it while the mail waits. */
export function isRefusedForGood(error: unknown): boolean {
  const { code = '', responseCode = 0 } = error as { code?: string; responseCode?: number };
  return ['EENVELOPE', 'EMESSAGE'].includes(code) && responseCode >= 500 && responseCode !== 530;
}
