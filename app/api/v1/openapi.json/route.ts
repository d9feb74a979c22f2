import { openApiDocument } from '@/lib/api/openapi';
import { config } from '@/lib/config';
import { route } from '@/lib/http/route';

let document: object | undefined;

export const GET = route('public', async () =>
  Response.json((document ??= openApiDocument(config().EVENSHARE_URL))),
);
