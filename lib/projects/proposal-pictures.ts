import type { Person } from '@/lib/auth/actor';
import { withinRateLimit, type RateLimit } from '@/lib/auth/rate-limit';
import { MAX_PICTURE_MEGABYTES, processPicture, type PictureProblem } from '@/lib/pictures/process';
import { ok, refuse, refuseField, type Refused, type Result } from '@/lib/result';
import { editOwnProject } from './own-project';
import { MOST_PICTURES } from './resident-rules';

const UPLOADS: RateLimit = { name: 'picture-upload', hits: 60, seconds: 3600 };

interface Upload {
  readonly projectId: string;
  readonly bytes: Uint8Array;
  readonly altText: string;
}

const refusePhoto = (problem: PictureProblem): Refused =>
  refuseField('photo', `photo-${problem}`, { megabytes: MAX_PICTURE_MEGABYTES });

export async function addPicture(
  actor: Person,
  { projectId, bytes, altText }: Upload,
): Promise<Result> {
  if (!actor.user) return refuse('forbidden');
  if (!(await withinRateLimit(UPLOADS, actor.user.id))) return refuse('too-many-attempts');
  // Resizing takes a while, so it happens before the round is locked.
  const full = await processPicture(bytes, { longestSide: 1600 });
  if (typeof full === 'string') return refusePhoto(full);
  const thumbnail = await processPicture(full.bytes, { longestSide: 640 });
  if (typeof thumbnail === 'string') return refusePhoto(thumbnail);

  return editOwnProject(actor, projectId, async (tx) => {
    const others = await tx.picture.aggregate({
      where: { projectId },
      _count: true,
      _max: { position: true },
    });
    if (others._count >= MOST_PICTURES)
      return refuse('too-many-pictures', { limit: MOST_PICTURES });
    await tx.picture.createMany({
      data: {
        projectId,
        altText,
        position: (others._max.position ?? -1) + 1,
        width: full.width,
        height: full.height,
        full: full.bytes,
        thumbnail: thumbnail.bytes,
      },
    });
    return ok();
  });
}

export function removePicture(
  actor: Person,
  { projectId, pictureId }: { projectId: string; pictureId: string },
): Promise<Result> {
  return editOwnProject(actor, projectId, async (tx) => {
    await tx.picture.deleteMany({ where: { id: pictureId, projectId } });
    return ok();
  });
}
