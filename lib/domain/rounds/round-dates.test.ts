import { expect, test } from 'vitest';
import { readRoundDates, ROUND_DATES } from './round-dates';

function read(given, stored = undefined) {
  const typed = ROUND_DATES.flatMap((name) => {
    const [date, time = ''] = (given[name] ?? '').split(' ');
    return [
      [name, date],
      [`${name}Time`, time],
    ];
  });
  const result = readRoundDates(Object.fromEntries(typed), 'Europe/Warsaw', stored);
  return JSON.parse(JSON.stringify(result.ok ? result.value : result.error.fields));
}

// In 2095 the clocks go forward on 27 March and back on 30 October.
test('an hour that comes twice opens at its first and closes at its second', () => {
  expect(
    read({
      proposalsOpenAt: '2095-01-15 09:00',
      votingOpensAt: '2095-10-30 02:30',
      votingClosesAt: '2095-10-30 02:30',
    }),
  ).toEqual({
    proposalsOpenAt: '2095-01-15T08:00:00.000Z',
    proposalsCloseAt: null,
    votingOpensAt: '2095-10-30T00:30:00.000Z',
    votingClosesAt: '2095-10-30T01:30:00.000Z',
  });
});

test.each([
  ['2095-03-27 02:30', 'skipped-time'],
  ['2095-02-30 10:00', 'date-time'],
  ['2095-05-01', 'date-time'],
  ['01.05.2095 10:00', 'date-time'],
  ['2001-05-01 10:00', 'in-the-past'],
  ['2095-02-01 09:00', 'out-of-order'],
])('closing at %s is refused as %s', (votingClosesAt, code) => {
  expect(read({ proposalsOpenAt: '2095-02-01 09:00', votingClosesAt })).toMatchObject({
    votingClosesAt: { code },
  });
});

test('a stored date may have passed, and one that has taken effect is left alone', () => {
  const stored = { phase: 'proposals', proposalsCloseAt: new Date('2001-01-01T11:00:42Z') };
  expect(
    read({ proposalsOpenAt: 'nonsense', proposalsCloseAt: '2001-01-01 12:00' }, stored),
  ).toEqual({
    proposalsCloseAt: '2001-01-01T11:00:42.000Z',
    votingOpensAt: null,
    votingClosesAt: null,
  });
});
