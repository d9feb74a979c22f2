import { route } from '@/lib/web/api/route';

/** Marking a ballot asks nothing of the server, so this tells it that the voter is still there. */
export const POST = route('ballot.cast', async () => new Response(null, { status: 204 }));
