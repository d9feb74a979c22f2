import { ok, refuse, refuseField, type Refused, type Result } from '@/lib/core/basics/result';
import type { Picture } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { MAX_PICTURES } from './picture-view';
import { MAX_PICTURE_MEGABYTES, processPicture, type PictureProblem } from './process';

export interface PictureUpload {
  readonly projectId: string;
  readonly bytes: Uint8Array;
  readonly altText: string;
}

type PreparedPicture = Omit<Picture, 'id' | 'position'>;

const refusePhoto = (problem: PictureProblem): Refused =>
  refuseField('photo', `photo-${problem}`, { megabytes: MAX_PICTURE_MEGABYTES });

/** Resizing takes a while, so do it before the round is locked. */
export async function preparePicture(upload: PictureUpload): Promise<Result<PreparedPicture>> {
  const full = await processPicture(upload.bytes, { longestSide: 1600 });
  if (typeof full === 'string') return refusePhoto(full);
  const thumbnail = await processPicture(full.bytes, { longestSide: 640 });
  if (typeof thumbnail === 'string') return refusePhoto(thumbnail);
  const { projectId, altText } = upload;
  const { width, height } = full;
  return ok({ projectId, altText, width, height, full: full.bytes, thumbnail: thumbnail.bytes });
}

export async function storePicture(tx: Transaction, picture: PreparedPicture): Promise<Result> {
  const others = await tx.picture.aggregate({
    where: { projectId: picture.projectId },
    _count: true,
    _max: { position: true },
  });
  if (others._count >= MAX_PICTURES) return refuse('too-many-pictures', { limit: MAX_PICTURES });
  await tx.picture.createMany({ data: { ...picture, position: (others._max.position ?? -1) + 1 } });
  return ok();
}
