import { unstable_rethrow } from 'next/navigation';
import { refuse, type Refusal, type Refused } from '@/lib/core/basics/result';
import { ANONYMOUS, type Person } from '@/lib/platform/access/actor';
import { can, type Permission } from '@/lib/platform/access/permissions';
import { logFault } from '@/lib/platform/env/events';
import { errorBody, statusOf } from '@/lib/web/http/refusal';
import { currentActor } from '@/lib/web/session/session';
import { describedBy } from './described-by';
import { errorSchema } from './schemas/values';

function errorResponse(refusal: Refusal): Response {
  const body = describedBy(errorSchema, errorBody(refusal));
  return Response.json(body, { status: statusOf(refusal.code) });
}

interface RouteContext<Params> {
  readonly request: Request;
  readonly params: Params;
  /** Always anonymous on a public route, which then costs no look-up. */
  readonly actor: Person;
}

type RouteHandler<Params> = (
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
      const actor =
        permission === 'public' ? ANONYMOUS : await currentActor(request.method !== 'GET');
      const answer = can(actor, permission)
        ? await handle({ request, params: await params, actor })
        : refuse(actor.user ? 'forbidden' : 'signed-out');
      if (!(answer instanceof Response)) return errorResponse(answer.error);
      if (permission !== 'public') answer.headers.set('Cache-Control', 'private, no-store');
      return answer;
    } catch (error) {
      unstable_rethrow(error);
      logFault('route.failed', error);
      return errorResponse({ code: 'unavailable' });
    }
  };
  return Object.assign(handler, { permission });
}
