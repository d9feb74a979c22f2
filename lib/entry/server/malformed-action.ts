import { AsyncLocalStorage } from 'node:async_hooks';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { ACTIONS_BEGUN } from '@/lib/platform/env/events';

const posts = new AsyncLocalStorage<{ hasBegun: boolean }>();

ACTIONS_BEGUN.subscribe(() => {
  const post = posts.getStore();
  if (post) post.hasBegun = true;
});

/**
 * Next.js answers 500 to a body that it cannot decode. Only it knows its encoding, so a post
 * counts as malformed if it fails before any action has been handed a form.
 */
export function withMalformedActionAs400(
  { method, url }: IncomingMessage,
  response: ServerResponse,
  handle: () => Promise<void>,
): Promise<void> {
  if (method !== 'POST' || url?.startsWith('/api/')) return handle();
  const post = { hasBegun: false };
  const writeHead = response.writeHead.bind(response) as (...head: unknown[]) => ServerResponse;
  response.writeHead = (status: number, ...rest: unknown[]) =>
    writeHead(status === 500 && !post.hasBegun ? 400 : status, ...rest);
  return posts.run(post, handle);
}
