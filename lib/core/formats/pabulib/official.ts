import { declaresReserve, type Declaration } from './declared';

/** What an export's comment says when it uses that mark. */
export const MARKED_2 =
  'A project marked 2 in the selected column won, but this budget pays only a part of its cost.';

/** A result beside the winners that the file marks. */
export interface OfficialComparison {
  readonly agrees: boolean;
  /** Official winners that the count did not fund. */
  readonly missing: readonly string[];
  /** Projects that the count funded and the city did not. */
  readonly extra: readonly string[];
}

/**
 * Those marked 1, and those marked 2 where that is the reserve's project or the file says so. Other marks are awards
 * from outside the budget. Undefined if the file does not say who won.
 */
export function officialWinners(file: Declaration): string[] | undefined {
  if (file.projects.every(({ selected }) => selected === undefined)) return undefined;
  const marks = declaresReserve(file) || file.meta.comment?.includes(MARKED_2) ? [1, 2] : [1];
  return file.projects
    .filter(({ selected, selectedAs = 1 }) => selected && marks.includes(selectedAs))
    .map(({ id }) => id);
}

export function compareWithOfficial(
  file: Declaration,
  funded: readonly string[],
): OfficialComparison | undefined {
  const official = officialWinners(file);
  if (!official) return undefined;
  const missing = official.filter((id) => !funded.includes(id));
  const extra = funded.filter((id) => !official.includes(id));
  return { agrees: missing.length + extra.length === 0, missing, extra };
}
