import type { Election } from '@/lib/counting/election';

/** Each ballot as `voter_id;vote;points`, free of a file's quoting and its order of columns. */
export function ballotLines(
  { ballots, projects }: Election,
  voterIds: readonly string[],
): string[] {
  const { starts, points, pointDecimals = 0 } = ballots;
  return voterIds.map((voterId, ballot) => {
    let [vote, given] = ['', ''];
    for (let mark = starts[ballot]; mark < starts[ballot + 1]; mark++) {
      const comma = mark > starts[ballot] ? ',' : '';
      vote += comma + projects[ballots.projects[mark]].id;
      if (points) given += comma + points[mark] / 10 ** pointDecimals;
    }
    return [voterId, vote, given].join(';');
  });
}

export const linesToText = (lines: readonly string[]): string =>
  lines.length === 0 ? '' : `${lines.join('\n')}\n`;

export const textToLines = (text: string): string[] => text.split(/\r?\n/).filter(Boolean);

const encoder = new TextEncoder();
let buffer = new Uint8Array(0);

/** FNV-1a of a ballot's line. It only tells which ballot differs; SHA-256 tells whether any does. */
export function checkOf(line: string): string {
  if (buffer.length < line.length * 3) buffer = new Uint8Array(line.length * 3);
  const { written } = encoder.encodeInto(line, buffer);
  let hash = 0x811c9dc5;
  for (let at = 0; at < written; at++) hash = Math.imul(hash ^ buffer[at], 0x1000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}
