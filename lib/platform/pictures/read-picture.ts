import { db } from '@/lib/platform/db/client';
import { isRecordId } from '@/lib/platform/input/fields';
import type { PictureSize } from './picture-view';

/** A draft's pictures are private by their random ids, which only its author is shown. */
export async function readPicture(
  id: string,
  size: PictureSize,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  if (!isRecordId(id)) return undefined;
  const select = { full: size === 'full', thumbnail: size === 'thumbnail' };
  return (await db().picture.findUnique({ where: { id }, select }))?.[size];
}
