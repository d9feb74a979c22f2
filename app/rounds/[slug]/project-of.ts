import { notFound } from 'next/navigation';
import { cache } from 'react';
import { currentActor } from '@/lib/auth/session';
import { decodePathPart } from '@/lib/http/decode-path-part';
import { viewProject, type ProjectView } from '@/lib/projects/view-project';
import { roundOf, type RoundPageProps } from './round-of';

const viewOnce = cache(viewProject);

/** The project that a page's address names, or the not-found page. */
export async function projectOf(props: RoundPageProps<{ id: string }>): Promise<ProjectView> {
  const round = await roundOf(props);
  const { id } = await props.params;
  return (await viewOnce(await currentActor(), round.id, decodePathPart(id))) ?? notFound();
}
