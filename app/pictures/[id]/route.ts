import { refuse } from '@/lib/core/basics/result';
import { readPicture } from '@/lib/platform/pictures/read-picture';
import { route } from '@/lib/web/api/route';
import { pictureResponse } from '@/lib/web/http/picture-response';

export const GET = route<{ id: string }>('public', async ({ request, params }) => {
  const small = new URL(request.url).searchParams.get('size') === 'thumbnail';
  const picture = await readPicture(params.id, small ? 'thumbnail' : 'full');
  return picture ? pictureResponse(picture) : refuse('not-found');
});
