import { refuse } from '@/lib/core/basics/result';
import { SHEET_TYPES } from '@/lib/core/formats/sheet/sheet';
import { writeCsv } from '@/lib/core/formats/sheet/write-csv';
import { writeXlsx } from '@/lib/core/formats/sheet/write-xlsx';
import { exportProposals } from '@/lib/domain/review/export-proposals';
import { findRound } from '@/lib/domain/rounds/find-round';
import { route } from '@/lib/web/api/route';
import { download } from '@/lib/web/http/download';

export const GET = route<{ slug: string; file: string }>(
  'project.inspect',
  async ({ request, params, actor }) => {
    const round = await findRound(params.slug);
    const extension = (['csv', 'xlsx'] as const).find(
      (ending) => params.file === `proposals.${ending}`,
    );
    if (!round || !extension) return refuse('not-found');
    const filter = [...new URL(request.url).searchParams].filter(([, value]) => value);
    const rows = await exportProposals(actor, round, Object.fromEntries(filter));
    if (!rows.ok) return rows;
    const bytes =
      extension === 'csv'
        ? writeCsv(rows.value)
        : writeXlsx([{ name: 'proposals', rows: rows.value }]);
    return download(bytes, {
      name: `${round.slug} proposals for staff`,
      extension,
      type: SHEET_TYPES[extension],
    });
  },
);
