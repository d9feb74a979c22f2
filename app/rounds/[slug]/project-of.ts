import { notFound } from 'next/navigation';
import { cache } from 'react';
import { viewProject, type ProjectView } from '@/lib/domain/projects/view-project';
import { decodePathPart } from '@/lib/web/http/decode-path-part';
import { currentActor } from '@/lib/web/session/session';
import { roundOf, type RoundPageProps } from './round-of';

const viewOnce = cache(viewProject);

/** The project that a page's address names, or the not-found page. */
export async function projectOf(props: RoundPageProps<{ id: string }>): Promise<ProjectView> {
  const round = await roundOf(props);
  const { id } = await props.params;
  return (await viewOnce(await currentActor(), round.id, decodePathPart(id))) ?? notFound();
}
