import { ok, refuse, refuseField, type Result } from '@/lib/core/basics/result';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import type { City } from '@/lib/platform/db/models';
import { transaction } from '@/lib/platform/db/transaction';
import { changedNames } from '@/lib/platform/log/changed-names';
import { logAction } from '@/lib/platform/log/log-action';
import { MAX_PICTURE_MEGABYTES, processPicture } from '@/lib/platform/pictures/process';

const LOGO_PIXELS = 400;

interface CityChange extends Partial<Omit<City, 'id' | 'logo' | 'sampleData'>> {
  /** A picture as it was uploaded, or `null` to remove the logo. */
  readonly logo?: Uint8Array | null;
}

export async function updateCity(actor: Actor, { logo, ...rest }: CityChange): Promise<Result> {
  if (!can(actor, 'city.manage')) return refuse('forbidden');
  const picture =
    logo && (await processPicture(logo, { longestSide: LOGO_PIXELS, allowSvg: true }));
  if (typeof picture === 'string') {
    return refuseField('logo', `photo-${picture}`, { megabytes: MAX_PICTURE_MEGABYTES });
  }
  const data = { ...rest, logo: picture && picture.bytes };
  return transaction(async (tx) => {
    const changed = changedNames(await tx.city.findFirstOrThrow(), data);
    await tx.city.updateMany({ data });
    if (changed.length > 0) await logAction(tx, actor, 'city.changed', null, { changed });
    return ok();
  });
}
