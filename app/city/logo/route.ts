import { cityLogo } from '@/lib/city/settings';
import { route } from '@/lib/http/route';
import { pictureResponse } from '@/lib/pictures/picture-response';
import { refuse } from '@/lib/result';

export const GET = route('public', async () => {
  const logo = await cityLogo();
  return logo ? pictureResponse(logo) : refuse('not-found');
});
