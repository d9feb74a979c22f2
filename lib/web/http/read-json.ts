import { ok, refuse, type Result } from '@/lib/core/basics/result';

/** The server has already refused a body that is too large. */
export async function readJson(request: Request): Promise<Result<unknown>> {
  try {
    return ok<unknown>(await request.json());
  } catch {
    return refuse('malformed-json');
  }
}
