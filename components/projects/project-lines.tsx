import type { ReactNode } from 'react';
import { TextLink } from '@/components/ui/link';
import { isEditable } from '@/lib/domain/projects/resident-rules';
import type { ProjectLine } from '@/lib/domain/projects/view-project';
import { projectPath, proposalPath } from '@/lib/domain/rounds/paths';
import { StatusBadge } from './status-badge';

function pathOf(project: ProjectLine): string {
  const { round, publicId, status } = project;
  return status === 'draft' && isEditable(project, round)
    ? proposalPath(round.slug, publicId, 'idea')
    : projectPath(round.slug, publicId);
}

export function ProjectLines({
  projects,
  isOwn,
}: {
  projects: readonly ProjectLine[];
  isOwn?: boolean;
}): ReactNode {
  return (
    <ul className="divide-y divide-line rounded-2xl border border-line bg-white">
      {projects.map((project) => (
        <li
          key={project.id}
          className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1 p-4"
        >
          <div className="min-w-0">
            <TextLink href={pathOf(project)} className="font-bold">
              {project.name}
            </TextLink>
            <p className="text-sm text-muted">{project.round.name}</p>
          </div>
          <StatusBadge project={project} round={project.round} isOwn={isOwn} />
        </li>
      ))}
    </ul>
  );
}
