import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Registry } from 'prom-client';
import { sha256 } from '@/lib/platform/env/secrets';
import { bearerToken } from '@/lib/web/http/bearer-token';
import type { Metrics } from './metrics';

/** Answers without Next.js, and so also while the database is down. */
export async function answerMetrics(
  { headers }: IncomingMessage,
  response: ServerResponse,
  { metrics, token }: { metrics: Metrics; token: string },
): Promise<void> {
  const given = bearerToken(headers.authorization) ?? '';
  response.setHeader('Cache-Control', 'no-store');
  if (timingSafeEqual(sha256(given), sha256(token))) {
    response.setHeader('Content-Type', Registry.PROMETHEUS_CONTENT_TYPE).end(await metrics.read());
  } else {
    response.writeHead(401, { 'Content-Type': 'text/plain', 'WWW-Authenticate': 'Bearer' });
    response.end('Send EVENSHARE_METRICS_TOKEN as a bearer token.\n');
  }
}
