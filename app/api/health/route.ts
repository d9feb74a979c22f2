import { describedBy } from '@/lib/api/described-by';
import { healthSchema } from '@/lib/api/schemas/values';
import { checkHealth } from '@/lib/health';
import { route } from '@/lib/http/route';

export const GET = route('public', async () => {
  await checkHealth();
  return Response.json(describedBy(healthSchema, { status: 'ok' as const }));
});
