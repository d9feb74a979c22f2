import { handlers } from '@/lib/web/session/next-auth';

export const { GET, POST } = handlers;
