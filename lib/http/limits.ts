import { MEGABYTE } from '@/lib/formats/limits';
import { refuse, type Refused } from '@/lib/result';

export const MOST_BODY_BYTES = MEGABYTE;
/** Room for one picture. `bodySizeLimit` in next.config.js must not be lower. */
export const MOST_SIGNED_IN_FORM_BYTES = 25 * MEGABYTE;

export function refuseBody(mostBytes: number): Refused {
  return refuse('body-too-large', { megabytes: mostBytes / MEGABYTE });
}
