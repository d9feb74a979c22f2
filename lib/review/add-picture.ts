import type { Actor } from '@/lib/auth/actor';
import { can } from '@/lib/auth/permissions';
import { logAction } from '@/lib/log/log-action';
import { preparePicture, storePicture, type PictureUpload } from '@/lib/pictures/store-picture';
import { refuse, type Result } from '@/lib/result';
import { withReviewable } from './with-project';

export async function addStaffPicture(actor: Actor, upload: PictureUpload): Promise<Result> {
  if (!can(actor, 'project.review')) return refuse('forbidden');
  const picture = await preparePicture(upload);
  if (!picture.ok) return picture;
  return withReviewable(actor, upload.projectId, async (tx, { roundId, publicId }) => {
    await logAction(tx, actor, 'project.picture-added', roundId, { project: publicId });
    return storePicture(tx, picture.value);
  });
}
