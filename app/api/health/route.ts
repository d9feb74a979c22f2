import { checkHealth } from '@/lib/health';
import { route } from '@/lib/http/route';

export const GET = route('public', async () => {
  await checkHealth();
  return Response.json({ status: 'ok' });
});
