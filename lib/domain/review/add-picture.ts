import { refuse, type Result } from '@/lib/core/basics/result';
import { withReviewable } from '@/lib/domain/projects/with-project';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { logAction } from '@/lib/platform/log/log-action';
import {
  preparePicture,
  storePicture,
  type PictureUpload,
} from '@/lib/platform/pictures/store-picture';

export async function addStaffPicture(actor: Actor, upload: PictureUpload): Promise<Result> {
  if (!can(actor, 'project.review')) return refuse('forbidden');
  const picture = await preparePicture(upload);
  if (!picture.ok) return picture;
  return withReviewable(actor, upload.projectId, async (tx, { roundId, publicId }) => {
    await logAction(tx, actor, 'project.picture-added', roundId, { project: publicId });
    return storePicture(tx, picture.value);
  });
}
