import { redirect } from 'next/navigation';
import { route } from '@/lib/web/api/route';
import { failedSignInPath } from '@/lib/web/session/city-sign-in';

export const GET = route('public', async () => redirect(await failedSignInPath()));
