import { notFound } from 'next/navigation';
import { projectFile, type ProjectFile } from '@/lib/domain/review/project-file';
import type { Permission } from '@/lib/platform/access/permissions';
import { decodePathPart } from '@/lib/web/http/decode-path-part';
import { requireRound, type RoundPageProps } from '../../require-round';

export type ProjectPageProps = RoundPageProps<{ id: string }>;

export async function requireProject(
  params: ProjectPageProps['params'],
  permission: Permission,
): Promise<Awaited<ReturnType<typeof requireRound>> & { project: ProjectFile }> {
  const { id } = await params;
  const found = await requireRound(params, permission, `/projects/${id}`);
  const project = await projectFile(found.actor, found.round.id, decodePathPart(id));
  return { ...found, project: project ?? notFound() };
}
