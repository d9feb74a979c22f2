import { ok, refuse, type Result } from '@/lib/core/basics/result';
import type { Person } from '@/lib/platform/access/actor';
import { withinRateLimit, type RateLimit } from '@/lib/platform/db/rate-limit';
import {
  preparePicture,
  storePicture,
  type PictureUpload,
} from '@/lib/platform/pictures/store-picture';
import { editOwnProject } from './own-project';

const UPLOADS: RateLimit = { name: 'picture-upload', hits: 60, seconds: 3600 };

export async function addPicture(actor: Person, upload: PictureUpload): Promise<Result> {
  if (!actor.user) return refuse('forbidden');
  if (!(await withinRateLimit(UPLOADS, actor.user.id))) return refuse('too-many-attempts');
  const picture = await preparePicture(upload);
  if (!picture.ok) return picture;
  return editOwnProject(actor, upload.projectId, (tx) => storePicture(tx, picture.value));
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
