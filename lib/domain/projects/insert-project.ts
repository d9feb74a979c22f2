import type { Prisma } from '@/lib/platform/db/generated/client';
import type { Project } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { searchTextOf } from './search-text';

type NewProject = Omit<Prisma.ProjectCreateManyInput, 'publicId' | 'searchText'>;

/** Numbers projects 1, 2, 3 within a round, passing over ids that an import brought. */
async function nextPublicId(tx: Transaction, roundId: string): Promise<string> {
  for (;;) {
    const { lastProjectNumber } = await tx.round.update({
      where: { id: roundId },
      data: { lastProjectNumber: { increment: 1 } },
      select: { lastProjectNumber: true },
    });
    const publicId = String(lastProjectNumber);
    if ((await tx.project.count({ where: { roundId, publicId } })) === 0) return publicId;
  }
}

export async function insertProject(tx: Transaction, project: NewProject): Promise<Project> {
  const publicId = await nextPublicId(tx, project.roundId);
  return tx.project.create({ data: { ...project, publicId, searchText: searchTextOf(project) } });
}
