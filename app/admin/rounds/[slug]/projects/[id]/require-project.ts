import { notFound } from 'next/navigation';
import type { Permission } from '@/lib/auth/permissions';
import { decodePathPart } from '@/lib/http/decode-path-part';
import { projectFile, type ProjectFile } from '@/lib/review/project-file';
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
