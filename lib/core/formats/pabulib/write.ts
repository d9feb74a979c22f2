import type { Ballots, Election } from '@/lib/core/counting/election';
import { fromUnits } from '@/lib/core/counting/exact';
import { ByteWriter } from '../byte-writer';
import { delimitedCell, joinList, tidyText } from '../cell-text';
import { quoted } from '../file-error';
import { pabulibScores } from './scores';
import { categoryLimitMeta } from './category-limits';
import {
  LIMIT_KEYS,
  type PabulibLimits,
  type PabulibProject,
  type PlainLimit,
  type VoteType,
} from './types';

export interface PabulibMeta {
  readonly description: string;
  readonly country: string;
  readonly unit: string;
  readonly instance: string;
  /** One of `DECLARED_RULES`, or `unknown`. */
  readonly rule: string;
  /** DD.MM.YYYY */
  readonly date_begin: string;
  readonly date_end: string;
  /** Any further line, such as `currency`, `subunit` or `comment`. */
  readonly [key: string]: string | undefined;
}

interface PabulibExport {
  readonly election: Election & { readonly projects: readonly PabulibProject[] };
  readonly meta: PabulibMeta;
  readonly limits?: PabulibLimits;
  /** One for each ballot; 1, 2, 3 and so on if absent. */
  readonly voterIds?: readonly string[];
}

// The order in which Pabulib lists them; other keys follow alphabetically.
const META_ORDER = (
  'description country unit district subunit instance num_projects num_votes budget vote_type ' +
  'rule date_begin date_end min_length max_length min_sum_cost max_sum_cost min_points ' +
  'max_points min_sum_points max_sum_points min_project_cost max_project_cost ' +
  'min_project_score_threshold categories edition language currency fully_funded experimental comment'
).split(' ');

/** The same input always gives the same text. Projects and ballots keep their order. */
export function writePabulib(file: PabulibExport): string {
  const lines = ['META', ...metaLines(file), 'PROJECTS', ...projectLines(file.election), 'VOTES'];
  return `${lines.join('\n')}\n${votesText(file)}`;
}

const cell = (text: string): string => delimitedCell(text, ';');
const row = (cells: readonly string[]): string => cells.map(cell).join(';');

function metaLines({ election, meta, limits = {} }: PabulibExport): string[] {
  const values: Record<string, string | number | undefined> = {
    ...meta,
    ...categoryLimitMeta(limits, election.projects, meta.categories),
    num_projects: election.projects.length,
    num_votes: election.ballots.starts.length - 1,
    budget: election.budget,
    vote_type: voteTypeOf(election, limits),
    // The ballots list every score, so a default would change them on reading.
    default_score: undefined,
  };
  for (const [name, key] of Object.entries(LIMIT_KEYS)) {
    values[key] = limits[name as PlainLimit];
  }
  const keys = new Set([...META_ORDER, ...Object.keys(values).sort()]);
  const entries = [...keys].map((key) => [key, String(values[key] ?? '').trim()]);
  return ['key;value', ...entries.filter(([, value]) => value).map(row)];
}

function voteTypeOf({ ballotType }: Election, limits: PabulibLimits): VoteType {
  if (ballotType === 'cardinal')
    return limits.maxSumPoints === undefined ? 'scoring' : 'cumulative';
  return ballotType === 'ranked' ? 'ordinal' : 'approval';
}

function projectLines(election: PabulibExport['election']): string[] {
  const { projects, ballots, ballotType } = election;
  const votes = new Uint32Array(projects.length);
  for (const project of ballots.projects) votes[project]++;
  const scores = ballotType === 'approval' ? undefined : pabulibScores(election);
  type Cell = (project: PabulibProject, index: number) => string | number | undefined;
  const cells: Record<string, Cell> = {
    project_id: (project) => checkedId(project.id),
    cost: (project) => project.cost,
    votes: (_, index) => votes[index],
    score: (_, index) => scores && pointsText(scores[index], ballots),
    name: (project) => project.name,
    category: (project) => project.categories && joinList(project.categories),
    question: (project) => project.question,
    selected: ({ selected, selectedAs }) =>
      selectedAs ?? (selected === undefined ? undefined : Number(selected)),
    description: (project) => project.description,
    latitude: (project) => project.latitude,
    longitude: (project) => project.longitude,
  };
  const columns = Object.entries(cells)
    .map(([name, read]) => ({ name, values: projects.map((p, i) => String(read(p, i) ?? '')) }))
    .filter(({ values }, column) => column < 2 || values.some(Boolean));
  return [
    row(columns.map(({ name }) => name)),
    ...projects.map((_, index) => row(columns.map(({ values }) => values[index]))),
  ];
}

function checkedId(id: string): string {
  if (id && !/[,\0]/.test(id) && id === tidyText(id)) return id;
  throw new RangeError(`The project id ${quoted(id)} cannot be written in a Pabulib file.`);
}

function votesText({ election, voterIds }: PabulibExport): string {
  const { ballots, projects, ballotType } = election;
  const count = ballots.starts.length - 1;
  if (voterIds && (voterIds.length !== count || voterIds.some((id) => !id.trim()))) {
    throw new RangeError('Every ballot needs one voter id.');
  }
  const idAt = (mark: number): string => projects[ballots.projects[mark]].id;
  const pointsAt = (mark: number): string => pointsText(ballots.points![mark], ballots);
  const idsArePlain = projects.every(({ id }) => /^\w[\w./-]*$/.test(id));
  const withPoints = ballotType === 'cardinal';
  const text = new ByteWriter().write(withPoints ? 'voter_id;vote;points\n' : 'voter_id;vote\n');
  for (let ballot = 0; ballot < count; ballot++) {
    const from = ballots.starts[ballot];
    const to = ballots.starts[ballot + 1];
    text.write(cell(voterIds?.[ballot] ?? String(ballot + 1))).write(';');
    if (idsArePlain) text.writeList(from, to, idAt);
    else text.write(cell(Array.from({ length: to - from }, (_, at) => idAt(from + at)).join(',')));
    if (withPoints) text.write(';').writeList(from, to, pointsAt);
    text.write('\n');
  }
  return new TextDecoder().decode(text.bytes);
}

function pointsText(scaled: number | bigint, { pointDecimals = 0 }: Ballots): string {
  return fromUnits(scaled, pointDecimals);
}
