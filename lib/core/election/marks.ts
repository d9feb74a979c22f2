import { refuse, type Result } from '@/lib/core/basics/result';
import type { BallotType, Choice } from '@/lib/core/counting/election';
import { checkBallot, type BallotRules } from './check-ballot';

/** What stands beside each project on the form: a tick, its points or its place, as typed. */
export type Marks = ReadonlyMap<string, string>;

const PREFIX = 'mark:';

// Browsers rewrite line breaks and quotes in field names, and an imported id may hold anything.
export const markField = (project: string): string => PREFIX + encodeURIComponent(project);

/** The answers to a question share one field, whose value is the `markField` of the one chosen. */
export const answerField = (question: number): string => `${PREFIX}question:${question}`;

export const isMarkField = (name: string): boolean => name.startsWith(PREFIX);

export const isMarked = (mark: string | undefined): mark is string =>
  !/^0*$/.test(mark?.trim() ?? '');

/** Reads the marks of these projects from a form's fields. */
export function marksFrom(
  fields: Readonly<Record<string, unknown>>,
  projects: readonly { id: string }[],
): Marks {
  const marks = new Map<string, string>();
  const answers = new Set(
    Object.entries(fields).flatMap(([name, value]) => (isMarkField(name) ? value : [])),
  );
  for (const { id } of projects) {
    const mark = answers.has(markField(id)) ? '1' : fields[markField(id)];
    if (typeof mark === 'string' && isMarked(mark)) marks.set(id, mark.trim());
  }
  return marks;
}

/** One ballot's part of the marks of a sitting. A project's id is unique in its round. */
export function marksOn({ projects }: Pick<BallotRules, 'projects'>, marks: Marks): Marks {
  const ids = new Set(projects.map(({ id }) => id));
  return new Map([...marks].filter(([project]) => ids.has(project)));
}

/** NaN for anything but plain digits. */
export const numberIn = (mark: string): number => (/^\s*\d+\s*$/.test(mark) ? Number(mark) : NaN);

/** The marked projects: a ranking by place, points from the most, ticks as they were made. */
export function markedInOrder(ballotType: BallotType, marks: Marks): string[] {
  const direction = { ranked: 1, cardinal: -1, approval: 0 }[ballotType];
  return [...marks]
    .filter(([, mark]) => isMarked(mark))
    .sort(([, a], [, b]) => direction * (numberIn(a) - numberIn(b)) || 0)
    .map(([project]) => project);
}

export function rankingMarks(ranking: readonly string[]): Marks {
  return new Map(ranking.map((project, at) => [project, String(at + 1)]));
}

/** The ballot that these marks make, or what is wrong with them. The same in browser and server. */
export function checkMarks(rules: BallotRules, marks: Marks, currency: string): Result<Choice[]> {
  const marked = markedInOrder(rules.ballotType, marks);
  const numberOf = (project: string): number => numberIn(marks.get(project) ?? '');
  if (rules.ballotType === 'ranked') {
    const unplaced = rules.projects.find(
      ({ id }) => isMarked(marks.get(id)) && Number.isNaN(numberOf(id)),
    );
    if (unplaced) return refuse('place-needed', { project: unplaced.name });
    const shared = marked.map(numberOf).find((place, at, places) => place === places[at - 1]);
    if (shared !== undefined) return refuse('place-repeated', { place: shared });
  }
  const choices = marked.map((project) =>
    rules.ballotType === 'cardinal' ? { project, points: numberOf(project) } : { project },
  );
  const checked = checkBallot(rules, choices, currency);
  // A blank ballot from this form is a slip, and would replace one that was meant.
  return checked.ok && checked.value.length === 0
    ? refuse('too-few-projects', { limit: 1 })
    : checked;
}
