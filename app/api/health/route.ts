import { checkHealth } from '@/lib/platform/db/health';
import { describedBy } from '@/lib/web/api/described-by';
import { route } from '@/lib/web/api/route';
import { healthSchema } from '@/lib/web/api/schemas/values';

export const GET = route('public', async () => {
  await checkHealth();
  return Response.json(describedBy(healthSchema, { status: 'ok' as const }));
});
