import { route } from '@/lib/http/route';
import { refuse } from '@/lib/result';

// A program that mistypes an address gets a JSON error, not the page meant for people.
export const GET = route('public', async () => refuse('not-found'));
export const POST = GET;
