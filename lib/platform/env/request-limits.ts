import { refuse, type Refused } from '@/lib/core/basics/result';
import { MEGABYTE } from '@/lib/core/formats/limits';

export const MAX_BODY_BYTES = MEGABYTE;
/** Room for one picture. `bodySizeLimit` in next.config.js must not be lower. */
export const MAX_SIGNED_IN_FORM_BYTES = 25 * MEGABYTE;

export function refuseBody(mostBytes: number): Refused {
  return refuse('body-too-large', { megabytes: mostBytes / MEGABYTE });
}
