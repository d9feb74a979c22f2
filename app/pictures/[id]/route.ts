import { route } from '@/lib/http/route';
import { pictureResponse } from '@/lib/pictures/picture-response';
import { readPicture } from '@/lib/pictures/read-picture';
import { refuse } from '@/lib/result';

export const GET = route<{ id: string }>('public', async ({ request, params }) => {
  const small = new URL(request.url).searchParams.get('size') === 'thumbnail';
  const picture = await readPicture(params.id, small ? 'thumbnail' : 'full');
  return picture ? pictureResponse(picture) : refuse('not-found');
});
