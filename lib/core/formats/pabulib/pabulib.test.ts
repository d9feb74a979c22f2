import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SAVED_AS } from '@/test/support/saved-as';
import { tidyText } from '../cell-text';
import { FILE_LIMITS } from '../limits';
import { FileError, readPabulib } from './read';
import { writePabulib } from './write';

const CLEAN = `META
key;value
budget;1070000
vote_type;cumulative
num_votes;3
max_sum_points;10
PROJECTS
project_id;cost;name;votes
007;1500.5;Łąka, ścieżka;2
7;20;Park;1
Ab;0;Pool;1
VOTES
voter_id;vote;points
1;007,7;6,4
2;;
3;Ab,007;9,1
`;
const edited = (...pairs) =>
  readPabulib(pairs.reduce((text, [from, to]) => text.replace(from, to), CLEAN));
const { election } = readPabulib(CLEAN);

describe('reading', () => {
  test('a clean file', () => {
    const file = readPabulib(CLEAN, { voterIds: true });
    expect(file.election).toEqual({
      budget: '1070000',
      ballotType: 'cardinal',
      projects: [
        { id: '007', cost: '1500.5', name: 'Łąka, ścieżka' },
        { id: '7', cost: '20', name: 'Park' },
        { id: 'Ab', cost: '0', name: 'Pool' },
      ],
      ballots: {
        starts: Uint32Array.of(0, 2, 2, 4),
        projects: Uint32Array.of(0, 1, 2, 0),
        points: Float64Array.of(6, 4, 9, 1),
      },
    });
    expect(file).toMatchObject({ limits: { maxSumPoints: 10 }, voterIds: ['1', '2', '3'] });
    expect(file.warnings).toEqual([]);
  });

  test.each(Object.entries(SAVED_AS))('saved with %s', (_, save) => {
    expect(readPabulib(save(CLEAN)).election).toEqual(election);
  });

  test('amounts and ids as people type them', () => {
    const typed = [
      ['1070000', "1'070'000"],
      ['1500.5', '1 500,50 zł'],
      ['Ab,007', 'aB, 007,'],
    ];
    expect(edited(...typed).election).toEqual(election);
    const german = edited(['1070000', '1.070.000'], ['1500.5', '1.500']);
    expect(german.projects[0].cost).toBe('1500');
    expect(edited(['points;10', 'points;2.500']).limits.maxSumPoints).toBe(2.5);
    expect(edited(['1500.5', '1.500']).projects[0].cost).toBe('1.5');
  });

  test('a repeated project counts once, at its first place, with its points added', () => {
    const file = edited(['007,7;6,4', '7,007,7;1,2.25,3']);
    expect([...file.election.ballots.projects]).toEqual([1, 0, 2, 0]);
    expect([...file.election.ballots.points]).toEqual([400, 225, 900, 100]);
    expect(file.election.ballots.pointDecimals).toBe(2);
    expect(file.warnings).toMatchObject([{ code: 'repeated-project', line: 14 }]);
  });

  test('default_score goes to unlisted projects, and ranked ballots ignore points', () => {
    const scored = edited(['cumulative', 'scoring\ndefault_score;2'], ['9,1', '9,0']);
    expect([...scored.election.ballots.points]).toEqual([6, 4, 2, 2, 2, 2, 9, 0, 2]);
    const ranked = edited(['cumulative', 'ordinal'], ['6,4', 'x']).election;
    expect([ranked.ballotType, ranked.ballots.points]).toEqual(['ranked', undefined]);
  });

  test.each([
    ['3;Ab,007;9,1\n', '', 'count-mismatch', 5],
    ['3;Ab', '1;Ab', 'repeated-voter', 16],
    ['Ab,007', 'Ab,7', 'votes-mismatch', 9],
    ['2;;', '2', 'short-row', 15],
    ['1070000', '250.000', 'guessed-decimal', 3],
    ['Park', '"Oak;1\n8;5;Pipe 5"', 'joined-rows', 10],
    [/10\n([^]*)Ab,007/, '10\ndefault_score;0\n$1Ab,7', 'votes-mismatch', 10],
    ['1500.5', '1.500', 'guessed-decimal', 9],
    ['points;10', 'points;many', 'ignored-value', 6],
  ])('warns when %j becomes %j', (from, to, code, line) => {
    expect(edited([from, to]).warnings).toMatchObject([{ code, line }]);
  });

  test.each([
    ['META', 'id;name', 'Line 1: There is no META section'],
    ['budget;1070000\n', '', 'Line 6: META ends with no "budget"'],
    ['num_votes;3', 'budget;5', 'Line 5: "budget" was already given another value on line 3'],
    ['cumulative', 'quadratic', 'Line 4: The vote_type "quadratic"'],
    ['id;cost', 'id;price', 'Line 8: PROJECTS has no "cost" column'],
    ['1500.5', '1,500', 'Line 9: The cost "1,500" could have a decimal mark or a thousands'],
    ['1500.5', '-1', 'Line 9: The cost "-1" is negative'],
    ['1500.5', '9'.repeat(41), 'has more than 40 digits'],
    ['7;20', '007;20', 'Line 10: The project_id "007" is already used on line 9'],
    ['Park', 'Park; pond', 'Line 10: The row has 5 cells but the header has 4'],
    ['Park', `${'x'.repeat(5000)}\0`, 'Line 10: This line holds a NUL byte'],
    ['Park', '"Park', 'Line 10: A quotation mark is opened but not closed'],
    [/VOTES[^]*/, '', 'Line 11: The file ends with no VOTES section'],
    ['007,7', '007,07', 'Line 14: The ballot names the project "07"'],
    ['6,4', '6', 'Line 14: The ballot has 2 in "vote" but 1 in "points"'],
    ['6,4', '6,-4', 'Line 14: The points "-4" are negative'],
    ['6,4', `6,${'9'.repeat(17)}`, 'Line 14: The points have too many digits'],
    [/$/, 'Total\n', 'Line 17: The row "Total" has no'],
    [/$/, 'Total;;\n', 'Line 17: This row is a total'],
    [/vote;points[^]*/, 'age;vote;points\n2;7,Ab', 'Line 14: The row "2" has no'],
    ['2;;', '2,7,1', 'Line 15: The row "2,7,1" has no ";" before its vote'],
    ['\n3;Ab,007;9,1\n', '', 'Line 15: The file is cut short'],
    [/Park([^]*)6,4/, '"Two\nlines"$16', 'Line 15: The ballot has 2'],
  ])('refuses when %j becomes %j', (from, to, message) => {
    expect(() => edited([from, to])).toThrow(message);
  });

  test('refuses a file past the limits on size and projects', () => {
    expect(() => readPabulib(new Uint8Array(FILE_LIMITS.bytes + 1))).toThrow('larger than 256 MB');
    const projects = Array.from({ length: FILE_LIMITS.projects }, (_, at) => `p${at};1\n`);
    expect(() => edited(['VOTES', `${projects.join('')}VOTES`])).toThrow('over 100000 projects');
  });

  test('plain rows, which are read from bytes, give what quoted rows give', () => {
    const list = (...items) => fc.array(fc.constantFrom(...items), { maxLength: 3 }).map(String);
    const row = fc.tuple(fc.constantFrom('1', '2', ' 2', 'é', ''), list('007', '7', 'Ab', 'ab'));
    const rows = fc.array(fc.tuple(row, fc.constantFrom('0', '3', '12', '1.5')), { maxLength: 8 });
    fc.assert(
      fc.property(rows, fc.shuffledSubarray([0, 1, 2], { minLength: 3 }), (rows, order) => {
        const cells = rows.map(([[id, vote], points]) => [id, vote, vote.replace(/\w+/g, points)]);
        const file = (quote) => {
          const lines = [['voter_id', 'vote', 'points'], ...cells].map((row) =>
            order.map((column) => quote + row[column] + quote).join(';'),
          );
          return edited([/voter_id[^]*/, `${lines.join('\n')}\n`], ['num_votes;3\n', '']);
        };
        expect(file('')).toEqual(file('"'));
      }),
      { seed: 7, numRuns: 400 },
    );
  });

  test('a damaged file gives a FileError or a sound election', () => {
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from(';,"\n\r 07')));
    const damage = fc.array(fc.tuple(fc.nat(CLEAN.length), byte), { maxLength: 3 });
    fc.assert(
      fc.property(damage, (changes) => {
        const bytes = Buffer.from(CLEAN);
        for (const [at, value] of changes) bytes[at] = value;
        try {
          const { ballots, projects } = readPabulib(bytes).election;
          expect(ballots.starts.at(-1)).toBe(ballots.projects.length);
          expect(ballots.projects.every((project) => project < projects.length)).toBe(true);
          expect(ballots.points.every(Number.isSafeInteger)).toBe(true);
        } catch (error) {
          if (!(error instanceof FileError)) throw error;
        }
      }),
      { seed: 3, numRuns: 1500 },
    );
  });
});

describe('writing', () => {
  const meta = {
    description: '=1+1',
    country: 'Poland',
    unit: 'A; "B"',
    instance: '2026',
    rule: 'greedy',
    date_begin: '01.05.2026',
    date_end: '02.05.2026',
  };

  test('gives Pabulib in which text stays text', () => {
    expect(writePabulib({ election, meta, limits: { maxSumPoints: 10 } })).toBe(`META
key;value
description;'=1+1
country;Poland
unit;"A; ""B"""
instance;2026
num_projects;3
num_votes;3
budget;1070000
vote_type;cumulative
rule;greedy
date_begin;01.05.2026
date_end;02.05.2026
max_sum_points;10
PROJECTS
project_id;cost;votes;score;name
007;1500.5;2;7;Łąka, ścieżka
7;20;1;4;Park
Ab;0;1;9;Pool
VOTES
voter_id;vote;points
1;007,7;6,4
2;;
3;Ab,007;9,1
`);
  });

  test('whatever is written reads back the same', () => {
    const pieces = [...';,"\'\n\t =-@aA1ł🌳', 'VOTES', 'META', '\r\n'];
    const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 5 }).map(tidyText);
    const filled = text.filter(Boolean);
    const project = fc.record({
      id: filled.filter((id) => !id.includes(',')),
      cost: fc.constantFrom('0', '1.234', '12.5', '123456789012345678901234567890'),
      name: filled,
      categories: fc.array(filled, { minLength: 1, maxLength: 2 }),
      longitude: fc.constantFrom(-0.125, 21),
      selected: fc.boolean(),
    });
    const files = fc
      .uniqueArray(project, { selector: ({ id }) => id, maxLength: 5 })
      .chain((projects) =>
        fc.record({
          projects: fc.constant(projects),
          ballotType: fc.constantFrom('approval', 'cardinal', 'ranked'),
          votes: fc.array(fc.tuple(filled, fc.shuffledSubarray([...projects.keys()]))),
          description: filled,
        }),
      );
    fc.assert(
      fc.property(files, ({ projects, ballotType, votes, description }) => {
        const marks = votes.flatMap(([, chosen]) => chosen);
        let end = 0;
        const ballots = {
          starts: Uint32Array.from([0, ...votes.map(([, chosen]) => (end += chosen.length))]),
          projects: Uint32Array.from(marks),
          ...(ballotType === 'cardinal' && { points: Float64Array.from(marks, (_, i) => i) }),
        };
        const written = { budget: '1.005', ballotType, projects, ballots };
        const voterIds = votes.map(([id]) => id);
        const text = writePabulib({ election: written, voterIds, meta: { ...meta, description } });
        const file = readPabulib(text, { voterIds: true });
        expect(file.election).toEqual(written);
        expect([file.voterIds, file.meta.description]).toEqual([voterIds, description]);
      }),
      { seed: 4, numRuns: 600 },
    );
  });
});
