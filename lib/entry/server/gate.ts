import type { IncomingMessage } from 'node:http';
import { refuse, type Refused } from '@/lib/core/basics/result';
import { resumeSession } from '@/lib/domain/accounts/sessions';
import { can } from '@/lib/platform/access/permissions';
import {
  MAX_BODY_BYTES,
  MAX_SIGNED_IN_FORM_BYTES,
  refuseBody,
} from '@/lib/platform/env/request-limits';
import { readSession } from '@/lib/web/session/session-cookie';

// That route streams the file, once it has checked the sender and the declared size.
const IMPORT_UPLOAD = /^\/api\/admin\/rounds\/[\w-]+\/imports\/\w+(\?|$)/;
const PAGE_WITH_UPLOAD = /^\/(admin|rounds\/[^/]+\/propose)\//;

/** Refuses what Next.js would answer with a 500, or only after reading all of it. */
export async function checkRequest(
  request: IncomingMessage,
  address: URL,
): Promise<Refused | undefined> {
  const { url = '', method } = request;
  const [path] = url.split('?');
  if (!isReadable(path)) return refuse('not-found');
  if (url.includes('%00')) return refuse('malformed-address');
  if (method === 'GET' || method === 'HEAD') return undefined;
  // The public API reads no cookie, so another site gains nothing by calling it.
  if (!path.startsWith('/api/v1/') && isForged(request, address)) return refuse('other-site');
  return method === 'PUT' && IMPORT_UPLOAD.test(url) ? undefined : checkSize(request);
}

function isReadable(path: string): boolean {
  try {
    return path.startsWith('/') && !decodeURIComponent(path).includes('\0');
  } catch {
    return false;
  }
}

/** Browsers name the origin of every change. Programs do not, and carry nobody's cookies. */
function isForged({ headers: { origin, host } }: IncomingMessage, address: URL): boolean {
  if (origin === undefined || origin === address.origin) return false;
  // The server may go by other names too, but the configured one is never plain http's.
  return origin !== `https://${host}` && (origin !== `http://${host}` || host === address.host);
}

async function checkSize(request: IncomingMessage): Promise<Refused | undefined> {
  const { url = '', headers } = request;
  const declared = Number(headers['content-length'] ?? 0);
  const isChunked = 'transfer-encoding' in headers;
  if (!isChunked && declared <= MAX_BODY_BYTES) return undefined;
  const mayHoldPicture = !url.startsWith('/api/') && (await isSignedIn(headers.cookie));
  const most = mayHoldPicture ? MAX_SIGNED_IN_FORM_BYTES : MAX_BODY_BYTES;
  const fits = isChunked ? await endsWithin(request, most) : declared <= most;
  if (fits) return undefined;
  return !mayHoldPicture && PAGE_WITH_UPLOAD.test(url) ? refuse('signed-out') : refuseBody(most);
}

async function isSignedIn(cookies: string | undefined): Promise<boolean> {
  const session = await readSession(cookies);
  return session !== undefined && can(await resumeSession(session, false), 'account.manage');
}

/** Holds back a body of unknown length as it arrives. Next.js would refuse one that was read. */
async function endsWithin(request: IncomingMessage, most: number): Promise<boolean> {
  let size = request.readableLength;
  if (request.complete || request.destroyed || size > most) return request.complete && size <= most;
  const { push } = request;
  const held: (Buffer | null)[] = [];
  return new Promise((resolve) => {
    request.once('close', () => resolve(false));
    request.push = (chunk: Buffer | null): boolean => {
      held.push(chunk);
      size += chunk?.length ?? 0;
      if (chunk !== null && size <= most) return true;
      request.push = push;
      if (size <= most) for (const piece of held.splice(0)) request.push(piece);
      resolve(size <= most);
      return true;
    };
    request.socket.resume();
  });
}
