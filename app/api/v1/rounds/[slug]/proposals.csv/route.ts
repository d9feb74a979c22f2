import { refuse } from '@/lib/core/basics/result';
import { SHEET_TYPES } from '@/lib/core/formats/sheet/sheet';
import { writeCsv } from '@/lib/core/formats/sheet/write-csv';
import {
  listPublicProposals,
  PROPOSAL_COLUMNS,
  proposalCells,
} from '@/lib/domain/projects/public-proposals';
import { findPublicRound } from '@/lib/domain/rounds/find-round';
import { route } from '@/lib/web/api/route';
import { download } from '@/lib/web/http/download';

export const GET = route<{ slug: string }>('public', async ({ params }) => {
  const round = await findPublicRound(params.slug);
  if (!round) return refuse('not-found');
  const proposals = await listPublicProposals(round);
  const file = { name: `${round.slug} proposals`, extension: 'csv', type: SHEET_TYPES.csv };
  return download(writeCsv([PROPOSAL_COLUMNS, ...proposals.map(proposalCells)]), file);
});
