import type { OfficialComparison } from '@/lib/core/formats/pabulib/official';
import type { PabulibFile } from '@/lib/core/formats/pabulib/types';
import { printable } from './table';

/** Whether a result has the file's official winners, for people to read in a terminal. */
export function describeOfficial(
  { projects }: PabulibFile,
  { agrees, missing, extra }: OfficialComparison,
  subject = 'The result',
): string {
  if (agrees) return `${subject} agrees with the official winners in the file.`;
  const list = (heading: string, ids: readonly string[]): string[] =>
    projects
      .filter(({ id }) => ids.includes(id))
      .map(({ id, name = '' }) => `  ${heading}: ${printable(`${id} ${name}`)}`);
  return [
    `${subject} differs from the official winners in the file.`,
    ...list('Official winner, not funded here', missing),
    ...list('Funded here, not an official winner', extra),
  ].join('\n');
}
