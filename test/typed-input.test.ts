// Properties of the small parsers that read what people type and what browsers send.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { describeRefusal } from '@/lib/core/basics/describe-refusal';
import { slugify } from '@/lib/core/basics/text';
import { cleanTracker } from '@/lib/core/bundle/tracked-ballot';
import { checkMarks, isMarked, markField, marksFrom } from '@/lib/core/election/marks';
import { choicesOf, toStoredBallot } from '@/lib/core/election/stored-ballot';
import { typedBallotReader } from '@/lib/domain/paper/typed-ballot';
import { localTimeOf, momentOf } from '@/lib/domain/rounds/local-time';
import { hashVotingCode, votingCodeAt } from '@/lib/domain/voters/voting-code';
import { negotiateLocale } from '@/lib/platform/i18n/negotiate';
import * as fields from '@/lib/platform/input/fields';
import { parseInput } from '@/lib/platform/input/parse-input';
import { CLIENT_HEADER, resolveForwarding } from '@/lib/web/http/forwarding';
import { localPath } from '@/lib/web/http/local-path';
import { pageNumber } from '@/lib/web/http/page-number';
import { readQuery } from '@/lib/web/http/search-params';
import { awkwardText, damagedText, runs } from './support/damage';

const holds = (...parts) => {
  const check = parts.pop();
  fc.assert(
    fc.property(...parts, (...values) => void check(...values)),
    runs(150),
  );
};

const IDS = ['1', '01', '12', 'B-1', 'ł', '__proto__'];
const projects = IDS.map((id) => ({ id, name: id, cost: '1' }));

test('a voting code or a tracker is the same however it is copied, and only then', () => {
  const copied = (text, styles) =>
    [...text]
      .map((sign, at) => {
        const wide = String.fromCharCode(sign.charCodeAt(0) + 0xfee0);
        const lookAlike = { 0: 'O', 1: 'l', '-': ' – ' }[sign] ?? sign;
        return [sign.toLowerCase(), sign.toUpperCase(), `${sign} `, wide, lookAlike][styles[at]];
      })
      .join('');
  const styles = fc.array(fc.nat(4), { minLength: 32, maxLength: 32 });
  holds(fc.string(), fc.nat(), fc.nat(15), styles, (seed, position, slip, style) => {
    const code = votingCodeAt(seed, position);
    const hash = hashVotingCode(code).toString('hex');
    expect(hashVotingCode(copied(code, style)).toString('hex')).toBe(hash);
    const signs = [...code.replaceAll('-', '')];
    const mistyped = signs.with(slip, signs[slip] === '2' ? '3' : '2').join('');
    expect(hashVotingCode(mistyped).toString('hex')).not.toBe(hash);
    expect(cleanTracker(copied(hash.slice(0, 32), style))).toBe(hash.slice(0, 32));
    expect(cleanTracker(copied(hash.slice(0, 31), style))).toBeUndefined();
  });
});

test('a local time gives back its moment, and a damaged one itself or a refusal', () => {
  const zone = fc.constantFrom('UTC', 'Europe/Warsaw', 'Australia/Lord_Howe', 'America/Santiago');
  // Any minute of ten years, or one near a change of the clocks in Warsaw.
  const minutes = (from, most) =>
    fc.noBias(fc.nat(most)).map((at) => new Date(Date.parse(from) + at * 60_000));
  const moment = fc.oneof(
    minutes('2026-01-01', 5e6),
    minutes('2027-10-31', 180),
    minutes('2027-03-28', 180),
  );
  holds(
    zone,
    moment,
    damagedText('2027-03-28T02:30', fc.constantFrom(...'0239-: ', '')),
    (timeZone, given, typed) => {
      const local = localTimeOf(given, timeZone);
      expect(['earlier', 'later'].map((which) => momentOf(local, timeZone, which))).toContainEqual(
        given,
      );
      const [date, time = ''] = typed.split('T');
      const read = momentOf({ date, time }, timeZone, 'earlier');
      if (read instanceof Date)
        expect(localTimeOf(read, timeZone)).toEqual({ date, time: time.slice(0, 5) });
      else expect(['date-time', 'skipped-time']).toContain(read);
    },
  );
});

test('the language is the offered one that the browser likes best, and always an offered one', () => {
  const offered = ['en', 'de', 'pl'];
  const choose = (acceptLanguage, cookie) =>
    negotiateLocale(offered, { acceptLanguage, cookie, cityDefault: 'pl' });
  const wishes = fc.uniqueArray(fc.tuple(fc.constantFrom('en-GB', 'DE', 'sv', '*'), fc.nat(10)), {
    selector: ([, liking]) => liking,
  });
  holds(
    wishes,
    fc.constantFrom(',', ' , '),
    awkwardText,
    awkwardText,
    (given, comma, header, cookie) => {
      const [best] = given
        .filter(([tag, liking]) => liking > 0 && /en|DE/.test(tag))
        .sort((a, b) => b[1] - a[1]);
      const written = given.map(([tag, liking]) => `${tag}; q=${liking / 10}`).join(comma);
      expect(choose(written)).toBe(best?.[0].slice(0, 2).toLowerCase() ?? 'pl');
      expect(offered).toContain(choose(header, cookie));
    },
  );
});

test('marks give the ballot that was meant, and other text a sound ballot or a refusal', () => {
  const check = (ballotType, typed) => {
    const form = Object.fromEntries(typed.map(([id, mark]) => [markField(id), mark]));
    const rules = { ballotType, projects, withdrawn: [], limits: {} };
    return checkMarks(rules, marksFrom(form, projects), 'EUR');
  };
  const noise = fc.array(fc.tuple(fc.constantFrom(...IDS), awkwardText));
  holds(fc.shuffledSubarray(IDS, { minLength: 1 }), noise, (ranking, typed) => {
    const numbered = ranking.map((id, at) => [id, ` 0${5 * at + 1} `]);
    expect(check('ranked', numbered).value).toEqual(ranking.map((project) => ({ project })));
    const { value: choices } = check('cardinal', numbered);
    expect(new Set(choices)).toEqual(
      new Set(numbered.map(([project, mark]) => ({ project, points: Number(mark) }))),
    );
    expect(choicesOf(toStoredBallot('cardinal', choices))).toEqual(choices);
    for (const { points } of check('cardinal', typed).value ?? []) {
      expect(Number.isSafeInteger(points) && points > 0).toBe(true);
    }
  });
  // A pattern that backtracks would take hours over this.
  expect(isMarked(`${' '.repeat(5_000_000)}x`)).toBe(true);
});

test('a paper ballot reads back with any separators, and nothing typed is dropped', () => {
  const read = typedBallotReader({ projects, withdrawn: [] });
  const choices = fc.array(
    fc.record(
      { project: fc.constantFrom(...IDS), points: fc.nat(99) },
      { requiredKeys: ['project'] },
    ),
  );
  const signs = [fc.constantFrom(' ', ',', ' ; ', '\t', ', '), fc.constantFrom(':', ' = ', '*')];
  holds(choices, ...signs, awkwardText, (given, between, colon, text) => {
    const typed = given.map(({ project, points }) =>
      points === undefined ? project : project + colon + points,
    );
    expect(read(typed.join(between).toUpperCase())).toEqual(given);
    expect(read(text).length > 0).toBe(/[^\s,;]/.test(text) && text.trim() !== '-');
  });
});

test('a form field gives a value that can be stored, or a refusal that has a sentence', () => {
  const { amount, checkbox, degrees, emailAddress, list, recordId, slug, text, wholeNumber } =
    fields;
  const schemas = [
    amount,
    checkbox,
    degrees(90),
    emailAddress,
    list(text(5)),
    recordId,
    slug,
    wholeNumber(1, 99),
    z.unknown(),
  ];
  holds(fc.oneof(awkwardText, fc.array(awkwardText), fc.jsonValue()), (given) => {
    for (const schema of schemas) {
      const parsed = parseInput(z.object({ given: schema }), { given });
      if (parsed.ok) expect(JSON.stringify(parsed.value)).not.toMatch(/(?<!\\)\\u(0000|d[89a-f])/);
      else expect(describeRefusal(parsed.error)).toMatch(/^given[.\d]*: [A-Z]/);
    }
  });
});

test('nothing in an address or a header leads off the site or into another header', async () => {
  const path = fc.string({ unit: fc.constantFrom(...'//\\.@:?#\t\na', '%2f', '..', 'https:') });
  await fc.assert(
    fc.asyncProperty(path, awkwardText, fc.nat(2), async (next, text, trustedProxies) => {
      const local = localPath(`/${next}`);
      expect(new URL(local, 'https://vote.invalid/a').origin).toBe('https://vote.invalid');
      expect(localPath(`/${text}`)).toMatch(/^\/[!-~]*$/);
      expect(slugify(text, 'download')).toMatch(/^[a-z\d-]{1,60}$/);
      expect([1, Number(text)]).toContain(pageNumber(text));
      const { q = 'absent' } = await readQuery(Promise.resolve({ q: [text, 'second'] }));
      expect(q).toMatch(/^(?!\s|second)[^\0]+$/);

      const hops = ['192.0.2.1', '10.0.0.1', '10.0.0.2'].slice(0, trustedProxies + 1);
      const socket = { remoteAddress: hops.pop() };
      const headers = { 'x-forwarded-for': [text, ...hops].join(', ') };
      resolveForwarding(
        { headers, socket },
        { address: new URL('https://vote.invalid'), trustedProxies },
      );
      expect(headers[CLIENT_HEADER]).toBe('192.0.2.1');
    }),
    runs(300),
  );
});
