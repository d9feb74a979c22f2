import { isTotalLabel } from '../cell-text';
import { FileError, quoted } from '../file-error';
import { projectFinder } from '../project-finder';
import type { RowScanner } from '../row-scanner';
import type { Warnings } from '../warnings';
import { BallotBuilder, parsePoints } from './ballot-builder';
import { idTrieOf, takeCleanRows } from './clean-rows';
import type { Entry } from './read-meta';
import { extraCells, readHeader, warnOfJoinedRows } from './sections';
import { readVoterIds, voterKey, warnOfRepeatedVoters } from './voter-ids';

interface VotesSetup {
  readonly ids: readonly string[];
  readonly withPoints: boolean;
  readonly defaultScore?: Entry;
}

/** Plain rows are read from their bytes; any other as text, with its errors and warnings. */
export function readVotes(
  rows: RowScanner,
  { ids, withPoints, defaultScore }: VotesSetup,
  warnings: Warnings,
): { votes: BallotBuilder; repeats: Uint32Array; voterIds: () => string[] } {
  const columns = ['voter_id', 'vote', 'points'] as const;
  const { at, width } = readHeader(rows, 'VOTES', withPoints ? columns : columns.slice(0, 2), []);
  const firstRow = rows.fork();
  const votes = new BallotBuilder(ids.length, withPoints, rows.bytes.length - rows.position);
  const repeats = new Uint32Array(ids.length);
  const findProject = projectFinder(ids);
  const score = withPoints && defaultScore && parsePoints(defaultScore.text, defaultScore.line);
  const unlisted = score && score[0] > 0 ? score : undefined;
  const { voter_id: voter, vote, points = -1 } = at;
  const layout = { voter, vote, points, width, idTrie: idTrieOf(ids) };

  for (;;) {
    if (!unlisted) takeCleanRows(rows, layout, votes);
    if (!rows.next()) break;
    const { line } = rows;
    if (rows.filled > width) throw extraCells(rows, width);
    warnOfJoinedRows(rows, warnings);
    if (rows.width <= vote) noteShortRow(rows, warnings);

    const chosen = items(rows.text(vote));
    if (chosen.length === 0 && isTotalLabel(rows.text(voter))) {
      throw new FileError('bad-value', 'This row is a total, not a ballot. Remove it.', line);
    }
    const given = items(rows.text(points));
    if (withPoints && given.length !== chosen.length) {
      const reason = `The ballot has ${chosen.length} in "vote" but ${given.length} in "points".`;
      throw new FileError('bad-value', reason, line);
    }
    chosen.forEach((id, place) => {
      const project = findProject(id);
      if (project === undefined) {
        const reason = `The ballot names the project ${quoted(id)}, which is not in PROJECTS.`;
        throw new FileError('unknown-project', reason, line);
      }
      if (!votes.mark(project, line)) {
        repeats[project]++;
        const counted = withPoints ? 'once, with its points added up' : 'once';
        const reason = `The ballot repeats the project ${quoted(id)}. It counts ${counted}.`;
        warnings.add('repeated-project', reason, line);
      }
      if (withPoints) votes.addPoints(project, ...parsePoints(given[place], line), line);
    });
    for (let project = 0; unlisted && project < ids.length; project++) {
      if (votes.mark(project, line)) votes.addPoints(project, ...unlisted, line);
    }
    votes.endBallot(voterKey(rows.bytes, rows.starts[voter], rows.ends[voter]), line);
  }

  warnOfRepeatedVoters(votes.voterKeys.subarray(0, votes.count), firstRow.fork(), voter, warnings);
  return { votes, repeats, voterIds: () => readVoterIds(firstRow.fork(), voter) };
}

/** Some programs drop the separator after a voter's number; anything else is damage or a note. */
function noteShortRow(rows: RowScanner, warnings: Warnings): void {
  const text = rows.text(0);
  if (rows.filled > 1 || /[\s,;|\0]/.test(text) || !/\d/.test(text)) {
    const reason = `The row ${quoted(text)} has no ${quoted(rows.separator)} before its vote.`;
    throw new FileError('missing-value', reason, rows.line);
  }
  const reason = `The row ${quoted(text)} has no vote cell. It counts as a blank ballot.`;
  warnings.add('short-row', reason, rows.line);
}

/** A trailing comma is harmless, but a gap would shift ranks and points. */
function items(text: string): string[] {
  const list = text.split(',').map((item) => item.trim());
  while (list.at(-1) === '') list.pop();
  return list;
}
