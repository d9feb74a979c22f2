import { splitList } from '../cell-text';
import { parseDegrees } from '../degrees';
import { FileError, quoted } from '../file-error';
import { FILE_LIMITS } from '../limits';
import type { RowScanner } from '../row-scanner';
import type { Warnings } from '../warnings';
import type { Entry } from './read-meta';
import { extraCells, nextRowBefore, readHeader, warnOfJoinedRows } from './sections';
import type { PabulibProject } from './types';

export interface ProjectRow {
  readonly project: Omit<PabulibProject, 'cost'>;
  /** Still text: how to read it can depend on the file's other amounts. */
  readonly cost: Entry;
  readonly declaredVotes: string;
}

export function readProjects(rows: RowScanner, warnings: Warnings): ProjectRow[] {
  const { at, width } = readHeader(
    rows,
    'PROJECTS',
    ['project_id', 'cost'],
    ['name', 'description', 'category', 'latitude', 'longitude', 'selected', 'votes', 'question'],
  );
  const byId = new Map<string, ProjectRow>();
  while (nextRowBefore(rows, 'VOTES')) {
    const { line } = rows;
    if (rows.filled > width) throw extraCells(rows, width);
    warnOfJoinedRows(rows, warnings);
    if (byId.size === FILE_LIMITS.projects) {
      throw new FileError('too-large', `There are over ${FILE_LIMITS.projects} projects.`, line);
    }
    const id = rows.text(at.project_id);
    if (!id) throw new FileError('missing-value', 'The project has no project_id.', line);
    if (id.includes(',')) {
      const reason = `The project_id ${quoted(id)} holds a comma, so no ballot could name it.`;
      throw new FileError('bad-value', reason, line);
    }
    const earlier = byId.get(id);
    if (earlier) {
      const reason = `The project_id ${quoted(id)} is already used on line ${earlier.cost.line}.`;
      throw new FileError('duplicate', reason, line);
    }
    const categories = splitList(rows.text(at.category));
    const details = {
      name: rows.text(at.name) || undefined,
      description: rows.text(at.description) || undefined,
      categories: categories.length ? categories : undefined,
      latitude: parseDegrees(rows.text(at.latitude), 90),
      longitude: parseDegrees(rows.text(at.longitude), 180),
      selected: selected(rows.text(at.selected)),
      selectedAs: /^[2-9](\.0)?$/.test(rows.text(at.selected))
        ? Number(rows.text(at.selected))
        : undefined,
      question: rows.text(at.question) || undefined,
    };
    const given = Object.entries(details).filter(([, value]) => value !== undefined);
    byId.set(id, {
      project: { id, ...Object.fromEntries(given) },
      cost: { text: rows.text(at.cost), line },
      declaredVotes: rows.text(at.votes),
    });
  }
  return [...byId.values()];
}

/** Pabulib uses 2 and 3 for projects funded outside the rule. */
function selected(text: string): boolean | undefined {
  if (/^(0|0\.0|false|no)$/i.test(text)) return false;
  return /^([1-9](\.0)?|true|yes)$/i.test(text) ? true : undefined;
}
