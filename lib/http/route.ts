import { unstable_rethrow } from 'next/navigation';
import { ANONYMOUS, type Person } from '@/lib/auth/actor';
import { can, type Permission } from '@/lib/auth/permissions';
import { currentActor } from '@/lib/auth/session';
import { describeRefusal } from '@/lib/describe-refusal';
import { logFault } from '@/lib/observe/events';
import { refuse, type ErrorCode, type Refusal, type Refused } from '@/lib/result';

/** Any refusal not listed here is about what was sent, and answers 422. */
const STATUS: Partial<Record<ErrorCode, number>> = {
  'signed-out': 401,
  'unknown-code': 401,
  forbidden: 403,
  'not-a-voter': 403,
  'not-your-district': 403,
  'not-found': 404,
  conflict: 409,
  'wrong-phase': 409,
  'round-frozen': 409,
  'voting-not-open': 409,
  'paper-ballot-final': 409,
  'body-too-large': 413,
  'too-many-attempts': 429,
  'too-many-wrong-codes': 429,
  unavailable: 503,
  'wrong-server-secret': 503,
};

function errorResponse(refusal: Refusal): Response {
  const body = { code: refusal.code, message: describeRefusal(refusal) };
  return Response.json(body, { status: STATUS[refusal.code] ?? 422 });
}

/** A change that another site has made a signed-in browser ask for. */
function isForged({ method, headers }: Request): boolean {
  const origin = headers.get('origin');
  if (!origin || method === 'GET' || method === 'HEAD') return false;
  return origin.replace(/^https?:\/\//, '') !== headers.get('x-forwarded-host');
}

interface RouteContext<Params> {
  readonly request: Request;
  readonly params: Params;
  /** Always anonymous on a public route, which then costs no look-up. */
  readonly actor: Person;
}

export type RouteHandler<Params> = (
  request: Request,
  context: { params: Promise<Params> },
) => Promise<Response>;

/** Makes a route handler that checks permission and answers refusals and faults as JSON. */
export function route<Params = object>(
  permission: Permission,
  handle: (context: RouteContext<Params>) => Promise<Response | Refused>,
): RouteHandler<Params> {
  const handler: RouteHandler<Params> = async (request, { params }) => {
    try {
      if (permission !== 'public' && isForged(request)) return errorResponse({ code: 'forbidden' });
      const actor = permission === 'public' ? ANONYMOUS : await currentActor();
      const answer = can(actor, permission)
        ? await handle({ request, params: await params, actor })
        : refuse(actor.user ? 'forbidden' : 'signed-out');
      return answer instanceof Response ? answer : errorResponse(answer.error);
    } catch (error) {
      unstable_rethrow(error);
      logFault('route.failed', error);
      return errorResponse({ code: 'unavailable' });
    }
  };
  return Object.assign(handler, { permission });
}
