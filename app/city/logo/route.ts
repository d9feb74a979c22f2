import { refuse } from '@/lib/core/basics/result';
import { cityLogo } from '@/lib/domain/city/settings';
import { route } from '@/lib/web/api/route';
import { pictureResponse } from '@/lib/web/http/picture-response';

export const GET = route('public', async () => {
  const logo = await cityLogo();
  return logo ? pictureResponse(logo) : refuse('not-found');
});
