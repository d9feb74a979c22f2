import { refuse } from '@/lib/core/basics/result';
import { listPublicProposals } from '@/lib/domain/projects/public-proposals';
import { findPublicRound } from '@/lib/domain/rounds/find-round';
import { route } from '@/lib/web/api/route';
import { download } from '@/lib/web/http/download';

export const GET = route<{ slug: string }>('public', async ({ params }) => {
  const round = await findPublicRound(params.slug);
  if (!round) return refuse('not-found');
  const proposals = await listPublicProposals(round);
  const features = proposals.map(({ latitude, longitude, ...properties }) => ({
    type: 'Feature',
    id: properties.id,
    geometry:
      latitude === null || longitude === null
        ? null
        : { type: 'Point', coordinates: [longitude, latitude] },
    properties,
  }));
  const file = {
    name: `${round.slug} proposals`,
    extension: 'geojson',
    type: 'application/geo+json',
  };
  return download(JSON.stringify({ type: 'FeatureCollection', features }), file);
});
