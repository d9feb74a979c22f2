import { refuse } from '@/lib/core/basics/result';
import { SHEET_TYPES } from '@/lib/core/formats/sheet/sheet';
import { IMPORT_PERMISSIONS, isImportKind } from '@/lib/domain/imports/import-kinds';
import { templateFor } from '@/lib/domain/imports/template';
import { uploadImport } from '@/lib/domain/imports/upload-import';
import { findRound } from '@/lib/domain/rounds/find-round';
import { can } from '@/lib/platform/access/permissions';
import { route } from '@/lib/web/api/route';
import { download } from '@/lib/web/http/download';

interface Params {
  slug: string;
  kind: string;
}

// Whoever may import anything may enter paper. Each kind then asks for its own permission.

/** The empty template. */
export const GET = route<Params>('paper.enter', async ({ request, params, actor }) => {
  const { slug, kind } = params;
  const round = await findRound(slug);
  if (!round || !isImportKind(kind)) return refuse('not-found');
  if (!can(actor, IMPORT_PERMISSIONS[kind])) return refuse('forbidden');
  const extension = new URL(request.url).searchParams.get('format') === 'csv' ? 'csv' : 'xlsx';
  const file = { name: `${slug} ${kind}`, extension, type: SHEET_TYPES[extension] };
  return download(await templateFor(kind, round.id, extension), file);
});

/** The body is the file, streamed. No form on another site can send a PUT. */
export const PUT = route<Params>('paper.enter', async ({ request, params, actor }) => {
  const { slug, kind } = params;
  const round = await findRound(slug);
  if (!round || !isImportKind(kind)) return refuse('not-found');
  const size = Number(request.headers.get('content-length') ?? NaN);
  if (!Number.isSafeInteger(size)) return refuse('upload-incomplete');
  const stored = await uploadImport(actor, round, {
    kind,
    size,
    fileName: new URL(request.url).searchParams.get('name') || kind,
    body: (request.body as AsyncIterable<Uint8Array> | null) ?? [],
  });
  return stored.ok ? Response.json({ id: stored.value.id }) : stored;
});
