import { redirect } from 'next/navigation';
import { failedSignInPath } from '@/lib/auth/session';
import { route } from '@/lib/http/route';

export const GET = route('public', async () => redirect(await failedSignInPath()));
