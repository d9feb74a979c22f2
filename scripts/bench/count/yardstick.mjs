// What the benchmark times our count against: the Method of Equal Shares as one would write it with
// only speed in mind. It counts approvals by cost, completes with add1 and prints {"funded": [...]}.
// It trusts both its input and its doubles, so never use it for a real result.
//
//   node scripts/bench/count/yardstick.mjs FILE.pb
//
// The targets in cities.ts are multiples of its time: making it faster or slower moves them all.
import { readFileSync } from 'node:fs';

/** The rows under a Pabulib heading, as a function that extracts one field. Ignores quoting. */
function section(lines, heading, nextHeading) {
  const start = lines.indexOf(heading) + 1;
  const end = nextHeading ? lines.indexOf(nextHeading) : lines.length;
  const fields = lines[start].split(';');
  const rows = lines.slice(start + 1, end);
  return (field) => {
    const position = fields.indexOf(field);
    return rows.map((row) => row.split(';')[position]);
  };
}

/** A bloc is all the voters who approve the same projects. They pay alike, so one balance serves. */
function readElection(path) {
  const lines = readFileSync(path, 'utf8').match(/[^\r\n]+/g);
  const meta = section(lines, 'META', 'PROJECTS');
  const listed = section(lines, 'PROJECTS', 'VOTES');
  const approvals = section(lines, 'VOTES')('vote');

  const tally = new Map();
  for (const approved of approvals) {
    const inOrder = approved.split(',').sort().join(',');
    tally.set(inOrder, 1 + (tally.get(inOrder) ?? 0));
  }

  const costs = listed('cost');
  const byId = new Map(
    listed('project_id').map((id, row) => [id, { id, cost: +costs[row], voters: 0, blocs: [] }]),
  );
  const blocSizes = new Float64Array(tally.size);
  let bloc = 0;
  tally.forEach((size, approved) => {
    for (const id of approved.split(',')) {
      if (id === '') continue;
      const project = byId.get(id);
      project.voters += size;
      project.blocs.push(bloc);
    }
    blocSizes[bloc++] = size;
  });

  return {
    budget: +meta('value')[meta('key').indexOf('budget')],
    turnout: approvals.length,
    blocSizes,
    projects: [...byId.values()]
      .filter(({ voters }) => voters > 0)
      .map(({ id, cost, voters, blocs }) => ({ id, cost, voters, blocs: new Int32Array(blocs) })),
  };
}

const { budget, turnout, blocSizes, projects } = readElection(process.argv[2]);
/** What each voter of a bloc has left. */
const money = new Float64Array(blocSizes.length);
/** Working space of `findCap`: the money and the size of each bloc that may still pay in full. */
const pairs = new Float64Array(2 * blocSizes.length);

/**
 * The least cap on one voter's contribution at which the project is paid for, or Infinity. Blocs
 * below `floor`, a lower bound on it, give all they have. The others split the rest, which raises
 * the cap, until no further bloc falls below it.
 */
function findCap({ cost, blocs }, floor) {
  let unpaid = cost;
  let heads = 0;
  let end = 0;
  for (let i = 0; i < blocs.length; i++) {
    const held = money[blocs[i]];
    const size = blocSizes[blocs[i]];
    if (held >= floor) {
      pairs[end++] = held;
      pairs[end++] = size;
      heads += size;
    } else {
      unpaid -= size * held;
    }
  }

  let cap = Infinity;
  for (let headsBefore = 0; heads !== headsBefore;) {
    if (heads === 0) return Infinity;
    headsBefore = heads;
    cap = unpaid / heads;
    const oldEnd = end;
    end = 0;
    for (let i = 0; i < oldEnd; i += 2) {
      const held = pairs[i];
      const size = pairs[i + 1];
      if (held >= cap) {
        pairs[end++] = held;
        pairs[end++] = size;
      } else {
        unpaid -= size * held;
        heads -= size;
      }
    }
  }
  return cap;
}

function collect({ blocs }, cap) {
  for (let i = 0; i < blocs.length; i++) {
    const after = money[blocs[i]] - cap;
    money[blocs[i]] = after > 0 ? after : 0;
  }
}

/** Where the greatest value above 0 first occurs, or -1. */
function indexOfGreatest(values) {
  let found = -1;
  let greatest = 0;
  for (let i = 0; i < values.length; i++) {
    if (values[i] > greatest) {
      found = i;
      greatest = values[i];
    }
  }
  return found;
}

/** The winners, in order, when every voter starts with `endowment`. */
function winnersWith(endowment) {
  money.fill(endowment);
  const winners = [];
  const running = projects.filter(({ cost, voters }) => cost <= voters * endowment);
  const caps = new Float64Array(running.map(({ cost, voters }) => cost / voters));
  // Cost over cap: the project's votes, with part of a vote for those who cannot pay in full.
  const strengths = new Float64Array(running.map(({ voters }) => voters));
  const upToDate = new Uint8Array(running.length).fill(1);

  // Strength never grows, so an old value is an upper bound and only the leader's is renewed.
  for (let leader; (leader = indexOfGreatest(strengths)) !== -1;) {
    const project = running[leader];
    if (upToDate[leader]) {
      winners.push(project);
      collect(project, caps[leader]);
      strengths[leader] = 0;
      upToDate.fill(0);
    } else {
      caps[leader] = findCap(project, caps[leader]);
      strengths[leader] = project.cost / caps[leader];
      upToDate[leader] = 1;
    }
  }
  return winners;
}

/** Adds 1 to the endowment until no loser fits in what is left, or the next count overspends. */
function add1() {
  let accepted = [];
  for (let endowment = budget / turnout; ; endowment += 1) {
    const winners = winnersWith(endowment);
    let unspent = budget;
    for (const { cost } of winners) unspent -= cost;
    if (unspent < 0) return accepted;
    if (projects.every((project) => project.cost > unspent || winners.includes(project))) {
      return winners;
    }
    accepted = winners;
  }
}

console.log(JSON.stringify({ funded: add1().map(({ id }) => id) }));
