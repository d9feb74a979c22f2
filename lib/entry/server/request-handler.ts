import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { noteArrival } from '@/lib/domain/doctor/arrival';
import { PATH_HEADER } from '@/lib/domain/rounds/wording';
import type { DatabaseWatch } from '@/lib/platform/db/watch-database';
import { config } from '@/lib/platform/env/config';
import { logFault } from '@/lib/platform/env/events';
import { resolveForwarding } from '@/lib/web/http/forwarding';
import { checkRequest } from './gate';
import { withMalformedActionAs400 } from './malformed-action';
import { startMetrics } from './metrics';
import { answerMetrics } from './metrics-route';
import { rewriteMissingPage } from './missing-page';
import { answerOutage, worksInOutage } from './outage';
import { redirectOutdatedBallot } from './outdated-ballot';
import type { Pages } from './pages';
import { answerRefusal } from './plain-answer';
import { requestKind } from './request-kind';
import { setSecurityHeaders } from './security-headers';

/** What every request passes on its way to Next.js. */
export function requestHandler(
  pages: Pages,
  database: DatabaseWatch,
  dev: boolean,
): RequestListener {
  const { EVENSHARE_URL, EVENSHARE_TRUSTED_PROXIES: trustedProxies = 0 } = config();
  const deployment = { address: new URL(EVENSHARE_URL), trustedProxies };
  const token = config().EVENSHARE_METRICS_TOKEN;
  const operator = token && { token, metrics: startMetrics(database.isUp) };

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    noteArrival(request, response, trustedProxies);
    resolveForwarding(request, deployment);
    if (!dev) setSecurityHeaders(request, response, deployment.address);
    if (operator) {
      const [kind, start] = [requestKind(request.url), performance.now()];
      response.once('finish', () =>
        operator.metrics.countRequest(
          kind,
          response.statusCode,
          (performance.now() - start) / 1000,
        ),
      );
      if (kind === 'metrics') return answerMetrics(request, response, operator);
    }
    if (!database.isUp() && !worksInOutage(request)) return answerOutage(request, response);
    const refused = await checkRequest(request, deployment.address);
    if (refused) return answerRefusal(request, response, refused.error);
    await rewriteMissingPage(request);
    redirectOutdatedBallot(request, response);
    request.headers[PATH_HEADER] = request.url?.split('?')[0];
    return withMalformedActionAs400(request, response, () => pages.handle(request, response));
  }

  return (request, response) =>
    void answer(request, response).catch((error) => {
      logFault('request.failed', error, { kind: requestKind(request.url) });
      response.destroy();
    });
}
