import { slugify } from '@/lib/core/basics/text';

interface Download {
  /** May be users' text; it is reduced to letters, digits and hyphens. */
  readonly name: string;
  readonly extension: string;
  readonly type: string;
}

export function download(body: BodyInit, { name, extension, type }: Download): Response {
  return new Response(body, {
    headers: {
      'Content-Type': type,
      ...(body instanceof Uint8Array && { 'Content-Length': String(body.length) }),
      'Content-Disposition': `attachment; filename="${slugify(name, 'download')}.${extension}"`,
      'X-Content-Type-Options': 'nosniff',
    },
  });
}
