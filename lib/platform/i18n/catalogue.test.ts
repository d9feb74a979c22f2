import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createTranslator } from 'next-intl';
import { describe, expect, test, vi } from 'vitest';
import { ROUND_KINDS } from '@/lib/core/election/round-kind';
import { english } from './english';
import { messageForKind } from './for-kind';
import { translatorFor } from './translator';

/** Every language must have all of these. Staff pages may fall back to English. */
const FOR_RESIDENTS = [
  'common',
  'errors',
  'mail',
  'sms',
  'home',
  'signIn',
  'signInLink',
  'identity',
  'propose',
  'projects',
  'ballot',
  'account',
  'results',
  'explain',
  'audit',
  'count',
  'print',
  'headings',
];

const flatten = (tree, path = '') =>
  Object.entries(tree).flatMap(([key, value]) =>
    typeof value === 'string' ? [[path + key, value]] : flatten(value, `${path}${key}.`),
  );

function messagesOf(locale, namespace) {
  const file = `messages/${locale}/${namespace}.json`;
  return new Map(existsSync(file) ? flatten(JSON.parse(readFileSync(file, 'utf8'))) : []);
}

/** The names of a message's arguments and tags. A brace after `one` or `other` opens a branch. */
function placeholders(message) {
  const names = [];
  const open = [];
  for (const [token, name, branches, tag] of message.matchAll(
    /\{\s*(\w+)?\s*(,\s*(?:plural|select))?|\}|<(\w+)>/g,
  )) {
    if (tag) names.push(`<${tag}>`);
    else if (token === '}') open.pop();
    else if (open.at(-1) === 'branches') open.push('text');
    else {
      names.push(name);
      open.push(branches ? 'branches' : 'argument');
    }
  }
  return [...new Set(names)].sort();
}

function formatProblem(locale, message) {
  let problem;
  const values = Object.fromEntries(
    placeholders(message).map((name) =>
      name.startsWith('<') ? [name.slice(1, -1), (text) => text] : [name, 2],
    ),
  );
  createTranslator({
    locale,
    messages: { message },
    timeZone: 'UTC',
    onError: (error) => (problem = error.message),
  }).markup('message', values);
  return problem;
}

/** Callers give the values of a round with money, so the other kinds can use no more than those. */
function problemsOf(locale, key, message, source) {
  const given = placeholders(messageForKind(source, 'budget'));
  const kinds = /\{\s*kind\s*,/.test(source + message) ? ROUND_KINDS : ['budget'];
  return kinds.flatMap((kind) => {
    const worded = messageForKind(message, kind);
    const expected = placeholders(messageForKind(source, kind));
    const branch = new RegExp(`\\b${kind}\\s*\\{`);
    return [
      String(placeholders(worded)) !== String(expected) && `must use ${expected}`,
      expected.some((name) => !given.includes(name)) && `can only use ${given}`,
      branch.test(source) && !branch.test(message) && 'needs a branch of its own',
      formatProblem(locale, worded),
    ].flatMap((problem) => (problem ? `${key} (${kind}): ${problem}` : []));
  });
}

describe.each(readdirSync('messages'))('%s', (locale) => {
  test.each(Object.keys(english))('%s matches the English messages', (namespace) => {
    const source = messagesOf('en', namespace);
    const own = messagesOf(locale, namespace);
    const problems = [];
    for (const key of source.keys()) {
      if (FOR_RESIDENTS.includes(namespace) && !own.get(key)) problems.push(`${key} is missing`);
    }
    for (const [key, message] of own) {
      if (source.has(key)) problems.push(...problemsOf(locale, key, message, source.get(key)));
      else problems.push(`${key} is not in English`);
    }
    expect(problems).toEqual([]);
  });
});

test('a message is worded for the kind of round', () => {
  expect(translatorFor('de', 'explain', 'committee')('outcome.funded')).toBe('Gewählt');
  expect(translatorFor('de', 'explain')('outcome.funded')).toBe('Finanziert');
  const noun = '{kind, select, committee {seats} other {funds}}';
  const message = `🗳 ${noun}: {n, plural, one {#} other {# <b>${noun}</b>}}`;
  expect(messageForKind(message, 'committee')).toBe(
    '🗳 seats: {n, plural, one {#} other {# <b>seats</b>}}',
  );
  expect(messageForKind(noun, 'decisions')).toBe('funds');
  expect(messageForKind('{kind, select, committee {seats}', 'budget')).toContain('{kind');
});

test('a city’s corrections reach the kinds of round that they are for', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'messages-'));
  mkdirSync(join(folder, 'en'));
  const write = (name, tree) => writeFileSync(join(folder, 'en', name), JSON.stringify(tree));
  write('projects.json', {
    title: 'Ideas',
    showAll: 'All {kind, select, committee {people} other {ideas}}',
    noMatch: 'No idea',
    page: null,
  });
  write('committee.json', { projects: { noMatch: 'Nobody' } });
  vi.stubEnv('EVENSHARE_MESSAGES', folder);
  vi.resetModules();
  const { catalogueFor } = await import('./catalogue');
  vi.unstubAllEnvs();
  const [usual, committee] = [catalogueFor('en'), catalogueFor('en', 'committee')];
  rmSync(folder, { recursive: true });
  expect(usual.projects).toMatchObject({
    title: 'Ideas',
    showAll: 'All ideas',
    noMatch: 'No idea',
  });
  expect(committee.projects).toMatchObject({
    title: 'Candidates',
    showAll: 'All people',
    noMatch: 'Nobody',
  });
});

test('no shipped language or residents’ namespace escapes the checks above', () => {
  expect(readdirSync('messages')).toEqual(expect.arrayContaining(['de', 'en', 'fr', 'nl', 'pl']));
  expect(Object.keys(english)).toEqual(expect.arrayContaining(FOR_RESIDENTS));
});

test('the checks above can tell a broken message', () => {
  expect(placeholders('{n, plural, one {Cast} other {# by <b>{who}</b>}}')).toEqual([
    '<b>',
    'n',
    'who',
  ]);
  expect(formatProblem('en', '{n, plural, one {vote}')).toBeDefined();
  expect(
    problemsOf('de', 'x', 'Projekt', '{kind, select, committee {seat} other {project}}'),
  ).toEqual(['x (committee): needs a branch of its own']);
});

test('an unknown language is written in English', () => {
  expect(translatorFor('../xx', 'ballot')('summary.pointsLeft', { count: 1 })).toBe('1 point left');
});
