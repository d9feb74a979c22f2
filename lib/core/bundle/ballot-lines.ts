import type { Election } from '@/lib/core/counting/election';
import { ByteWriter } from '@/lib/core/formats/byte-writer';

export interface BallotLines {
  /** Each ballot as `voter_id;vote;points`, free of a file's quoting and its order of columns. */
  readonly bytes: Uint8Array;
  /** FNV-1a of one line. It only tells which ballot differs; SHA-256 tells whether any does. */
  checkAt(ballot: number): string;
}

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

export function ballotLines(
  { ballots, projects }: Election,
  voterIds: readonly string[],
): BallotLines {
  const { starts, points, pointDecimals = 0 } = ballots;
  const idAt = (mark: number): string => projects[ballots.projects[mark]].id;
  const pointsAt = (mark: number): string => String(points![mark] / 10 ** pointDecimals);
  const lines = new ByteWriter();
  const lineStarts = new Uint32Array(voterIds.length + 1);
  for (let ballot = 0; ballot < voterIds.length; ballot++) {
    const from = starts[ballot];
    const to = starts[ballot + 1];
    lines.write(voterIds[ballot]).write(';').writeList(from, to, idAt).write(';');
    if (points) lines.writeList(from, to, pointsAt);
    lineStarts[ballot + 1] = lines.write('\n').length;
  }
  const { bytes } = lines;
  return {
    bytes,
    checkAt(ballot) {
      let hash = 0x811c9dc5;
      for (let at = lineStarts[ballot]; at < lineStarts[ballot + 1] - 1; at++) {
        hash = Math.imul(hash ^ bytes[at], 0x1000193);
      }
      return (
        HEX[hash >>> 24] + HEX[(hash >>> 16) & 255] + HEX[(hash >>> 8) & 255] + HEX[hash & 255]
      );
    },
  };
}

export const linesToText = (lines: readonly string[]): string =>
  lines.length === 0 ? '' : `${lines.join('\n')}\n`;

export const textToLines = (text: string): string[] => text.split(/\r?\n/).filter(Boolean);
