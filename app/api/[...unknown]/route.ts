import { refuse } from '@/lib/core/basics/result';
import { route } from '@/lib/web/api/route';

// A program that mistypes an address gets a JSON error, not the page meant for people.
export const GET = route('public', async () => refuse('not-found'));
export const POST = GET;
