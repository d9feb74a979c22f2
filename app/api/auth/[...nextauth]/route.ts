import { answerAuthRequest } from '@/lib/web/session/city-sign-in';
import { handlers } from '@/lib/web/session/next-auth';

export const GET = answerAuthRequest;
export const POST = handlers.POST;
