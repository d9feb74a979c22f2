import { BALLOT_TYPES, type Election } from './election';
import { CountError } from './errors';
import { isAmount } from './exact';

const AMOUNT_FORM = 'a decimal string such as "1500.50", with at most 30 digits on each side';
const MAX_POINT_DECIMALS = 30;

/** Throws a `CountError` unless the election is as its type describes it. */
export function checkElection(election: Election): void {
  if (!BALLOT_TYPES.includes(election.ballotType)) {
    refuseElection(`The ballot type must be one of: ${BALLOT_TYPES.join(', ')}.`);
  }
  if (!isAmount(election.budget)) {
    refuseElection(`The budget must be ${AMOUNT_FORM}, not ${JSON.stringify(election.budget)}.`);
  }
  const ids = new Set<string>();
  for (const { id, cost } of election.projects) {
    if (typeof id !== 'string' || id === '') refuseElection('Every project needs a text id.');
    if (ids.has(id)) refuseElection(`Two projects have the id "${id}".`);
    if (!isAmount(cost)) {
      refuseElection(`The cost of "${id}" must be ${AMOUNT_FORM}, not ${JSON.stringify(cost)}.`);
    }
    ids.add(id);
  }
  checkMarks(election);
  if (election.ballotType === 'cardinal') checkPoints(election);
}

function checkMarks({ projects, ballots: { starts, projects: marks } }: Election): void {
  if (starts[0] !== 0 || starts[starts.length - 1] !== marks.length) {
    refuseElection('The starts of the ballots must run from 0 to the number of marks.');
  }
  const lastMarkedBy = new Uint32Array(projects.length);
  for (let ballot = 1; ballot < starts.length; ballot++) {
    const end = starts[ballot];
    if (end < starts[ballot - 1]) refuseElection(`Ballot ${ballot} ends before it starts.`);
    for (let at = starts[ballot - 1]; at < end; at++) {
      const project = marks[at];
      if (!(project < lastMarkedBy.length)) refuseElection(`Ballot ${ballot} names no project.`);
      if (lastMarkedBy[project] === ballot) {
        refuseElection(`Ballot ${ballot} names "${projects[project].id}" twice.`);
      }
      lastMarkedBy[project] = ballot;
    }
  }
}

function checkPoints({ ballots: { projects, points, pointDecimals = 0 } }: Election): void {
  if (points?.length !== projects.length) refuseElection('Every cardinal mark needs its points.');
  if (!Number.isInteger(pointDecimals) || pointDecimals < 0 || pointDecimals > MAX_POINT_DECIMALS) {
    refuseElection(`Points can have from 0 to ${MAX_POINT_DECIMALS} decimals.`);
  }
  for (let at = 0; at < points.length; at++) {
    if (!Number.isSafeInteger(points[at]) || points[at] < 0) {
      refuseElection('Points must be 0 or more, with at most 15 digits, decimals included.');
    }
  }
}

export function refuseElection(message: string): never {
  throw new CountError('invalid-election', message);
}
