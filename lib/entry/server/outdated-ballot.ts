import type { IncomingMessage, ServerResponse } from 'node:http';
import { votePath } from '@/lib/domain/rounds/paths';

const VOTE_PAGE = /^\/rounds\/([\w-]+)\/vote(\?.*)?$/;

/**
 * A form names its action by an id of the build that drew it, and after an upgrade Next.js answers
 * it with a bare 409. A ballot posted without JavaScript is told to post again, to the route that
 * keeps its marks.
 */
export function redirectOutdatedBallot(request: IncomingMessage, response: ServerResponse): void {
  const isPlainForm = request.method === 'POST' && !('next-action' in request.headers);
  const match = isPlainForm && VOTE_PAGE.exec(request.url ?? '');
  if (!match) return;
  const [, slug, query = ''] = match;
  const writeHead = response.writeHead.bind(response) as (...head: unknown[]) => ServerResponse;
  response.writeHead = (status: number, ...rest: unknown[]) =>
    status === 409
      ? writeHead(307, { Location: votePath(slug, undefined, '/resume') + query })
      : writeHead(status, ...rest);
}
