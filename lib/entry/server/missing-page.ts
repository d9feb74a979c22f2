import type { IncomingMessage } from 'node:http';
import { db } from '@/lib/platform/db/client';

const ROUND_PAGE = /^\/rounds\/([\w-]+)(?:\/projects\/([\w.-]+)(?=$|\?)|(?=$|[/?]))/;

/**
 * Next.js draws its not-found page on the server only for an address that no page matches. When a
 * page finds nothing to show, a browser without JavaScript is left with an empty body. So a visit
 * to a round or project that does not exist is turned into such an address.
 */
export async function rewriteMissingPage(request: IncomingMessage): Promise<void> {
  const isVisit = request.method === 'GET' && request.headers.accept?.includes('text/html');
  const match = isVisit && ROUND_PAGE.exec(request.url ?? '');
  if (!match) return;
  const [, slug, publicId] = match;
  const exists = await db()
    .round.count({
      where: {
        slug,
        phase: { not: 'draft' },
        projects: publicId ? { some: { publicId } } : undefined,
      },
    })
    // The page meets the same fault, and reports it.
    .catch(() => true);
  if (!exists) request.url = '/not-found';
}
