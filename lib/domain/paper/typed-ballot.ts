import type { Choice } from '@/lib/core/counting/election';
import type { StandingBudget } from '@/lib/core/election/frozen-settings';
import { projectFinder } from '@/lib/core/formats/project-finder';

type Ballot = Pick<StandingBudget, 'projects' | 'withdrawn'>;

/** What a clerk types for a ballot paper with no marks. */
const BLANK = /^(blank|[-–])$/i;

/** A stray space or comma must not record a blank ballot. */
export const isTyped = (text: string): boolean => /[^\s,;]/.test(text);

/**
 * Reads `3 7 12`, best first on a ranked ballot, or with points `3:5 7:2`. Commas do as well as
 * spaces, and `=` or the keypad's `*` as well as the colon. What is no project stays as typed,
 * for `checkBallot` to name.
 */
export function typedBallotReader(ballot: Ballot): (typed: string) => Choice[] {
  const ids = [...ballot.projects.map(({ id }) => id), ...ballot.withdrawn];
  const find = projectFinder(ids);
  const choiceOf = (item: string): Choice | undefined => {
    const whole = find(item);
    if (whole !== undefined) return { project: ids[whole] };
    const [, id = '', points] = /^(.+)[:=*](\d+)$/.exec(item) ?? [];
    const project = find(id);
    return project === undefined ? undefined : { project: ids[project], points: Number(points) };
  };
  return (typed) => {
    if (BLANK.test(typed.trim()) && find(typed.trim()) === undefined) return [];
    const items = typed
      .replace(/\s+/g, ' ')
      .replace(/ ?([:=*]) ?/g, '$1')
      .split(',');
    return items.flatMap((item) => {
      // An imported id may hold spaces itself.
      const words = choiceOf(item.trim()) ? [item.trim()] : item.split(/[ ;]/).filter(Boolean);
      return words.map((word) => choiceOf(word) ?? { project: word });
    });
  };
}
