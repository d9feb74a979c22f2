import { refuse, type Refused } from '@/lib/core/basics/result';
import { asksQuestions } from '@/lib/core/election/round-kind';
import { hasReached, isFrozen, takesPaper } from '@/lib/domain/rounds/phases';
import type { Permission } from '@/lib/platform/access/permissions';
import type { ImportKind, Round } from '@/lib/platform/db/models';

export const IMPORT_PERMISSIONS = {
  projects: 'round.manage',
  roll: 'voter.manage',
  paper: 'paper.enter',
} as const satisfies Record<ImportKind, Permission>;

export const isImportKind = (text: string): text is ImportKind =>
  Object.hasOwn(IMPORT_PERMISSIONS, text);

/** Why the round takes no such file at the moment, if it does not. */
export function refusalToImport(kind: ImportKind, round: Round): Refused | undefined {
  if (kind === 'projects' && isFrozen(round)) return refuse('round-frozen');
  if (kind === 'projects' && asksQuestions(round)) return refuse('not-for-this-round');
  if (kind === 'roll' && hasReached(round, 'counting')) return refuse('wrong-phase');
  if (kind === 'paper' && !takesPaper(round)) return refuse('voting-not-open');
}
