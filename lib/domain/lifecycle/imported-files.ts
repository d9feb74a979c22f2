import { foldText } from '@/lib/core/basics/text';
import { questionsOf } from '@/lib/core/counting/decisions';
import type { CountOptions } from '@/lib/core/counting/options';
import type { PabulibFile } from '@/lib/core/formats/pabulib/read';

/** A Pabulib file that is to be one budget of a round. */
export interface ImportedFile {
  readonly file: PabulibFile;
  readonly options: Partial<CountOptions>;
  /** Every other file's leftover goes to this one. */
  readonly receivesLeftovers?: boolean;
}

/** What each file's budget is called. Files that say the same of themselves are numbered. */
export function budgetNames(files: readonly ImportedFile[], otherwise: string): string[] {
  const names = files.map(
    ({ file: { meta } }) => meta.subunit || meta.district || meta.unit || otherwise,
  );
  const folded = names.map(foldText);
  const isShared = (at: number): boolean =>
    folded.indexOf(folded[at]) !== folded.lastIndexOf(folded[at]);
  return names.map((name, at) => (isShared(at) ? `${name} (${at + 1})` : name));
}

export function shareProjectIds(files: readonly ImportedFile[]): boolean {
  const ids = files.flatMap(({ file }) => file.projects.map(({ id }) => id));
  return new Set(ids).size < ids.length;
}

/** A round's project ids are unique, so if files share any, each id gets its file's number. */
export function withUniqueIds(files: readonly ImportedFile[]): readonly ImportedFile[] {
  if (!shareProjectIds(files)) return files;
  return files.map(({ file, options, ...rest }, at) => {
    const numbered = (id: string): string => `${at + 1}-${id}`;
    const projects = file.projects.map((project) => ({ ...project, id: numbered(project.id) }));
    return {
      ...rest,
      file: { ...file, projects, election: { ...file.election, projects } },
      options: {
        ...options,
        withdrawn: options.withdrawn?.map(numbered),
        divisible: options.divisible?.map(numbered),
        exclusiveGroups: options.exclusiveGroups?.map((group) => group.map(numbered)),
        substituteGroups: options.substituteGroups?.map((group) => ({
          ...group,
          projects: group.projects.map(numbered),
        })),
      },
    };
  });
}

/** A question means something only in a count of decisions, where the file's amounts do not. */
export function withDecisionCosts({ file, ...rest }: ImportedFile): ImportedFile {
  const { decisions } = rest.options;
  const projects = file.projects.map((project) =>
    decisions ? { ...project, cost: '1' } : { ...project, question: undefined },
  );
  const budget = decisions ? String(questionsOf(projects).size) : file.election.budget;
  return { ...rest, file: { ...file, projects, election: { ...file.election, budget, projects } } };
}
