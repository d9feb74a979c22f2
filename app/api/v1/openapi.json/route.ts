import { config } from '@/lib/platform/env/config';
import { openApiDocument } from '@/lib/web/api/openapi';
import { route } from '@/lib/web/api/route';

let document: object | undefined;

export const GET = route('public', async () =>
  Response.json((document ??= openApiDocument(config().EVENSHARE_URL))),
);
