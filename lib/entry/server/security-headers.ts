import { randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';

function contentPolicy(nonce: string, secure: boolean): string {
  return [
    "default-src 'self'",
    `script-src 'self'${nonce}`,
    `style-src 'self'${nonce}`,
    // The city's colour and the widths of bars.
    "style-src-attr 'unsafe-inline'",
    // Map tiles come from whichever server the city names.
    `img-src 'self' data: blob: https:${secure ? '' : ' http:'}`,
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}

export function setSecurityHeaders(
  request: IncomingMessage,
  response: ServerResponse,
  address: URL,
): void {
  const secure = address.protocol === 'https:';
  const nonce = request.url?.startsWith('/api/')
    ? ''
    : ` 'nonce-${randomBytes(16).toString('base64')}'`;
  const policy = contentPolicy(nonce, secure);
  // Next.js takes the nonce for its own scripts from the request.
  request.headers['content-security-policy'] = policy;
  response
    .setHeader('Content-Security-Policy', policy)
    .setHeader('X-Content-Type-Options', 'nosniff')
    .setHeader('X-Frame-Options', 'DENY')
    .setHeader('Referrer-Policy', 'strict-origin-when-cross-origin')
    .setHeader('Permissions-Policy', 'camera=(), microphone=(), geolocation=(self)')
    .setHeader('Cross-Origin-Opener-Policy', 'same-origin');
  if (secure) response.setHeader('Strict-Transport-Security', 'max-age=31536000');
}
