import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createTranslator } from 'next-intl';
import { describe, expect, test } from 'vitest';
import { english } from './english';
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

const WORDINGS = ['committee', 'decisions'];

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

describe.each(readdirSync('messages'))('%s', (locale) => {
  test.each(Object.keys(english))('%s matches the English messages', (namespace) => {
    const source = messagesOf('en', namespace);
    const own = messagesOf(locale, namespace);
    const problems = [];
    for (const key of source.keys()) {
      const readIn = WORDINGS.includes(namespace) ? key.split('.')[0] : namespace;
      if (FOR_RESIDENTS.includes(readIn) && !own.get(key)) problems.push(`${key} is missing`);
    }
    for (const [key, message] of own) {
      const expected = source.has(key) && String(placeholders(source.get(key)));
      if (expected === false) problems.push(`${key} is not in English`);
      else if (String(placeholders(message)) !== expected)
        problems.push(`${key} must use ${expected}`);
      const problem = formatProblem(locale, message);
      if (problem) problems.push(`${key}: ${problem}`);
    }
    expect(problems).toEqual([]);
  });
});

test('a message for another kind of round replaces one that exists, and needs no value that it lacks', () => {
  const usual = new Map(flatten(english));
  for (const [key, message] of WORDINGS.flatMap((wording) => flatten(english[wording]))) {
    expect(usual.has(key), key).toBe(true);
    expect(placeholders(usual.get(key)), key).toEqual(
      expect.arrayContaining(placeholders(message)),
    );
  }
  expect(translatorFor('de', 'explain', 'committee')('outcome.funded')).toBe('Gewählt');
  expect(translatorFor('de', 'explain')('outcome.funded')).toBe('Finanziert');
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
});

test('an unknown language is written in English', () => {
  expect(translatorFor('../xx', 'ballot')('summary.pointsLeft', { count: 1 })).toBe('1 point left');
});
